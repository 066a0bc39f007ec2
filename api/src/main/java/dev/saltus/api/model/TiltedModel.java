package dev.saltus.api.model;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** The Esscher transform of any model by {@code theta}, where {@code logNorm} is κ(θ). */
record TiltedModel(LevyModel base, double theta, double logNorm) implements LevyModel {
  @Override
  public Complex exponent(Complex u) {
    return base.exponent(u.subtractImaginary(theta)).subtract(logNorm);
  }

  @Override
  public Strip strip() {
    return base.strip().tilted(theta);
  }

  @Override
  public double drift() {
    return base.drift();
  }

  @Override
  public double cone() {
    return base.cone();
  }

  @Override
  public double atomRate() {
    return base.atomRate() + logNorm;
  }

  @Override
  public Optional<Density> density(double time) {
    return base.density(time).map(density -> x -> density.log(x) + theta * x - time * logNorm);
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    return base.subordination()
        .map(
            whole ->
                whole.tilted(whole.mean() + whole.variance() * theta, part -> part.tilted(theta)));
  }

  @Override
  public Optional<Decomposition<TemperedStable>> temperedStable() {
    return base.temperedStable().map(whole -> whole.tilted(mean(), part -> part.tilted(theta)));
  }

  /** Returns κ′(θ), by a step along the imaginary axis, which has no first-order error. */
  private double mean() {
    Strip strip = strip();
    double step = 1e-6 * Math.min(1, Math.min(strip.upper(), -strip.lower()));
    return exponent(Complex.ofCartesian(step, 0)).getImaginary() / step;
  }
}
