package dev.saltus.api.model;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * A model whose parameters describe {@code horizon} years, restated for one year, with more drift.
 */
record RestatedModel(LevyModel base, double horizon, double extraDrift) implements LevyModel {
  @Override
  public Complex exponent(Complex u) {
    return base.exponent(u).divide(horizon);
  }

  @Override
  public Strip strip() {
    return base.strip();
  }

  @Override
  public double drift() {
    return base.drift() / horizon + extraDrift;
  }

  @Override
  public boolean isSelfDecomposable() {
    return base.isSelfDecomposable();
  }

  @Override
  public double cone() {
    return base.cone();
  }

  @Override
  public double atomRate() {
    return base.atomRate() / horizon;
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return base.cumulants().map(cumulants -> cumulants.times(1 / horizon));
  }

  @Override
  public Optional<Density> density(double time) {
    return base.density(time / horizon);
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    return base.subordination()
        .map(whole -> whole.withHorizon(horizon, part -> part.withHorizon(horizon)));
  }

  @Override
  public Optional<Decomposition<PoissonJumps>> poissonJumps() {
    return base.poissonJumps()
        .map(whole -> whole.withHorizon(horizon, part -> part.withHorizon(horizon)));
  }

  @Override
  public Optional<Decomposition<TemperedStable>> temperedStable() {
    return base.temperedStable()
        .map(whole -> whole.withHorizon(horizon, part -> part.withHorizon(horizon)));
  }

  @Override
  public void checkForward(double loading) {
    base.checkForward(loading);
  }

  @Override
  public LevyModel tilted(double theta) {
    return base.tilted(theta).withHorizon(horizon).withDrift(extraDrift);
  }
}
