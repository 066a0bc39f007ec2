package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.model.TemperedStable;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.numerics.special.ComplexMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * Variance gamma: Brownian motion with drift θ and volatility σ, on a gamma clock with mean 1 and
 * variance ν a year. κ(z) = −log(1 − θνz − σ²νz²/2) / ν, between the roots of the quadratic. Off
 * the real axis its two linear factors have arguments of opposite signs, so it never meets the cut.
 *
 * @param sigma σ, at least 0
 * @param nu ν, above 0
 * @param theta θ
 */
public record VarianceGamma(double sigma, double nu, double theta) implements LevyModel {
  /** Up to this |z| the quadratic cannot overflow; beyond it its two factors are taken apart. */
  private static final double LARGEST_SQUARED = 1e100;

  private static final Parameter<Double> SIGMA =
      Parameter.number("sigma", Range.nonNegative(), "volatility on the gamma clock")
          .typically(0.08, 0.4);
  private static final Parameter<Double> NU =
      Parameter.number("nu", Range.positive(), "variance rate of the gamma clock")
          .typically(0.05, 0.8);
  private static final Parameter<Double> THETA =
      Parameter.number("theta", Range.any(), "drift on the gamma clock").typically(-0.4, 0.05);

  /** Checks the parameters. */
  public VarianceGamma {
    SIGMA.check(sigma);
    NU.check(nu);
    THETA.check(theta);
  }

  /** Returns the gamma process with mean 1 and this variance a year. */
  static LevyModel clock(double nu) {
    return new VarianceGamma(0, nu, 1);
  }

  @Override
  public Complex exponent(Complex u) {
    double re = -u.getImaginary();
    double im = u.getReal();
    if (Math.abs(re) + Math.abs(im) < LARGEST_SQUARED) {
      Complex brownian = ComplexMath.normalExponent(u, theta, sigma);
      return ComplexMath.log1p(-nu * brownian.getReal(), -nu * brownian.getImaginary()).divide(-nu);
    }
    return ComplexMath.log1p(-re, -im, decay(theta))
        .add(ComplexMath.log1p(re, im, decay(-theta)))
        .divide(-nu);
  }

  /** The positive root of the quadratic, for this drift on the clock. */
  private double decay(double drift) {
    double spread = Math.sqrt(drift * drift + 2 * sigma * sigma / nu);
    if (drift > 0) {
      return 2 / (nu * (spread + drift));
    }
    return sigma == 0 ? Double.POSITIVE_INFINITY : (spread - drift) / (sigma * sigma);
  }

  @Override
  public Strip strip() {
    return new Strip(-decay(-theta), decay(theta));
  }

  @Override
  public boolean isSelfDecomposable() {
    return true;
  }

  @Override
  public double cone() {
    return Math.PI / 2;
  }

  @Override
  public double atomRate() {
    return sigma == 0 && theta == 0 ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public Optional<Cumulants> cumulants() {
    Cumulants clock = new Cumulants(1, nu, 2 * nu * nu, 6 * nu * nu * nu);
    return Optional.of(NormalMixture.cumulants(clock, theta, sigma * sigma));
  }

  @Override
  public Optional<Density> density(double time) {
    return Densities.varianceGamma(time / nu, decay(-theta), decay(theta));
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    return Optional.of(Decomposition.of(new Subordination(clock(nu), theta, sigma)));
  }

  @Override
  public Optional<Decomposition<TemperedStable>> temperedStable() {
    List<TemperedStable> sides = new ArrayList<>();
    for (int sign = 1; sign >= -1; sign -= 2) {
      double decay = decay(sign * theta);
      if (Double.isFinite(decay)) {
        sides.add(new TemperedStable(1 / nu, decay, 0, sign > 0));
      }
    }
    return Optional.of(new Decomposition<>(theta, 0, sides));
  }

  @Override
  public void checkForward(double loading) {
    double bound = 1 / (loading * (theta + sigma * sigma * loading / 2));
    ModelChecks.forwardNeeds(
        this, loading, NU, nu, "be below " + Checks.text(bound) + " at this sigma and theta");
  }

  @Override
  public LevyModel tilted(double tilt) {
    ModelChecks.checkTilt(this, tilt);
    double slowdown = 1 - nu * tilt * (theta + sigma * sigma * tilt / 2);
    return new VarianceGamma(
        sigma / Math.sqrt(slowdown), nu, (theta + sigma * sigma * tilt) / slowdown);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "variance-gamma", "Brownian motion on a gamma clock", SIGMA, NU, THETA);
    }

    @Override
    public Model create(Arguments arguments) {
      return new VarianceGamma(arguments.get(SIGMA), arguments.get(NU), arguments.get(THETA));
    }
  }
}
