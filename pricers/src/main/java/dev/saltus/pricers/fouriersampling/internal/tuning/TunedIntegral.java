package dev.saltus.pricers.fouriersampling.internal.tuning;

import dev.saltus.api.plugin.Spec;
import dev.saltus.pricers.fouriersampling.internal.density.ExponentialPower;
import dev.saltus.pricers.fouriersampling.internal.density.ProductSampler;
import dev.saltus.pricers.fouriersampling.internal.integral.ParsevalIntegral;
import dev.saltus.pricers.fouriersampling.internal.terms.Representation;
import java.util.Comparator;
import java.util.List;

/** One integral with all its choices made. */
public final class TunedIntegral {
  private final Representation representation;
  private final double[] damping;
  private final Fit fit;
  private final double centralValue;

  /**
   * A sampler, and how it does.
   *
   * @param powers its axes, if it is an exponential power
   * @param deviation of one sample on the pilot, without the term's factor
   * @param finite whether its variance is
   */
  public record Fit(
      ProductSampler sampler, List<ExponentialPower> powers, double deviation, boolean finite) {
    /** A finite variance comes first, and then a small one. */
    static final Comparator<Fit> BEST_FIRST =
        Comparator.comparing((Fit fit) -> !fit.finite).thenComparingDouble(Fit::deviation);
  }

  TunedIntegral(SamplingProblem.Candidate candidate, double[] damping, Fit fit) {
    ParsevalIntegral integral = candidate.integral();
    double logDensity = fit.sampler().logDensity(new double[damping.length]);
    this.representation = candidate.representation();
    this.damping = damping;
    this.fit = fit;
    this.centralValue = integral.factor() * Math.exp(integral.logPeak(damping) - logDensity);
  }

  public Representation representation() {
    return representation;
  }

  public double[] damping() {
    return damping;
  }

  public Fit fit() {
    return fit;
  }

  /** Returns the size of a sample at frequency 0, which is that of the integral's modulus. */
  public double size() {
    return Math.abs(centralValue);
  }

  /** Adds the choices to a description of the method. */
  public Spec describe(Spec method) {
    Spec damped =
        method
            .with(FourierSamplingSettings.FORM.name(), representation.form().word())
            .with(FourierSamplingSettings.DAMPING.name(), damping);
    if (fit.powers().isEmpty()) {
      return damped;
    }
    return damped
        .with(
            FourierSamplingSettings.ALPHA.name(),
            fit.powers().stream().map(ExponentialPower::alpha).toList())
        .with(
            FourierSamplingSettings.THETA.name(),
            fit.powers().stream().map(ExponentialPower::theta).toList());
  }
}
