package dev.saltus.models;

import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.model.Strip;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.model.TemperedStable;
import dev.saltus.numerics.special.ComplexMath;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * A model whose Brownian term has gained a mean from a tilt. The mean stays in the exponent, which
 * is then exactly κ(θ + z) − κ(θ); the Brownian term outgrows it, so the cone still holds.
 */
record ShiftedDiffusion(LevyModel base, double mean) implements LevyModel {
  @Override
  public Complex exponent(Complex u) {
    return base.exponent(u).add(ComplexMath.limited(u, 1e140).multiplyImaginary(mean));
  }

  @Override
  public Strip strip() {
    return base.strip();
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
  public Optional<Cumulants> cumulants() {
    return base.cumulants().map(new Cumulants(mean, 0, 0, 0)::plus);
  }

  @Override
  public Optional<Density> density(double time) {
    return base.density(time).map(density -> x -> density.log(x - mean * time));
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    return base.subordination().map(this::shifted);
  }

  @Override
  public Optional<Decomposition<PoissonJumps>> poissonJumps() {
    return base.poissonJumps().map(this::shifted);
  }

  @Override
  public Optional<Decomposition<TemperedStable>> temperedStable() {
    return base.temperedStable().map(this::shifted);
  }

  private <P> Decomposition<P> shifted(Decomposition<P> whole) {
    return new Decomposition<>(whole.mean() + mean, whole.variance(), whole.parts());
  }

  @Override
  public LevyModel tilted(double theta) {
    return new ShiftedDiffusion(base.tilted(theta), mean);
  }
}
