package dev.saltus.inverters.internal.contour;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.Strip;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** A law that hides its cone, so that its contours stay straight. */
public record ConelessLaw(CharacteristicFunction law) implements CharacteristicFunction {
  @Override
  public Complex log(Complex u) {
    return law.log(u);
  }

  @Override
  public Strip strip() {
    return law.strip();
  }

  @Override
  public double atom() {
    return law.atom();
  }

  @Override
  public Optional<Density> density() {
    return law.density();
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return law.cumulants();
  }
}
