package dev.saltus.assembly.internal.model;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.Strip;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * A law with another shift.
 *
 * @param base the law, whose own shift is dropped
 * @param shift the new one
 */
public record ShiftedLaw(CharacteristicFunction base, double shift)
    implements CharacteristicFunction {
  @Override
  public Complex log(Complex u) {
    return base.log(u);
  }

  @Override
  public Strip strip() {
    return base.strip();
  }

  @Override
  public double cone() {
    return base.cone();
  }

  @Override
  public double atom() {
    return base.atom();
  }

  @Override
  public Optional<Density> density() {
    return base.density();
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return base.cumulants();
  }
}
