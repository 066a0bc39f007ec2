package dev.saltus.assembly.internal.binding;

import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** A model with more drift, and otherwise the same. */
record DriftedModel(LevyModel base, double addedDrift) implements LevyModel {
  @Override
  public Complex exponent(Complex u) {
    return base.exponent(u);
  }

  @Override
  public Strip strip() {
    return base.strip();
  }

  @Override
  public double drift() {
    return base.drift() + addedDrift;
  }

  @Override
  public double cone() {
    return base.cone();
  }

  @Override
  public double atomRate() {
    return base.atomRate();
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return base.cumulants();
  }

  @Override
  public Optional<Density> density(double time) {
    return base.density(time);
  }

  @Override
  public void checkForward(double loading) {
    base.checkForward(loading);
  }

  @Override
  public LevyModel tilted(double theta) {
    return new DriftedModel(base.tilted(theta), addedDrift);
  }
}
