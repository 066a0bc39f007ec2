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
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.numerics.special.ComplexMath;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The generalised hyperbolic process: with γ = √(α² − β²) and r = √(α² − (β + z)²),
 *
 * <pre>κ(z) = λ log(γ/r) + log K_λ(δr) − log K_λ(δγ)</pre>
 *
 * for |β + Re z| &lt; α. The log of the Bessel function is the one that is continuous in z, so a
 * step of any length is right. The family is not closed under convolution: the density is known
 * only at the time that the parameters describe. λ = −½ is {@link Nig}, and λ = 1 the hyperbolic.
 */
public final class GeneralizedHyperbolic implements LevyModel {
  private static final Parameter<Double> LAMBDA =
      Parameter.number("lambda", Range.any(), "order of the Bessel function").typically(-3, 2);

  /** A step this close to the horizon differs from it only by the rounding of dates. */
  private static final double ROUNDING = 1e-12;

  private final double lambda;
  private final double alpha;
  private final double beta;
  private final double delta;
  private final double mu;
  private final double gamma;
  private final InverseGaussianMixing mixing;

  /**
   * Creates the model.
   *
   * @param lambda λ
   * @param alpha α, above 0; above |β + 1| for a forward to exist
   * @param beta β, between −α and α
   * @param delta δ, above 0
   * @param mu the drift a year
   */
  public GeneralizedHyperbolic(double lambda, double alpha, double beta, double delta, double mu) {
    Hyperbolic.check(alpha, beta, delta, mu);
    this.lambda = LAMBDA.check(lambda);
    this.alpha = alpha;
    this.beta = beta;
    this.delta = delta;
    this.mu = mu;
    gamma = Hyperbolic.gamma(alpha, beta);
    Checks.require(
        Range.closed(1e-50, 1e25).contains(delta * gamma),
        Hyperbolic.DELTA.name(),
        delta,
        "keep delta sqrt(alpha^2 - beta^2) between 1e-50 and 1e25");
    mixing = new InverseGaussianMixing(lambda, delta, gamma);
  }

  /** Creates the model without a drift. */
  public GeneralizedHyperbolic(double lambda, double alpha, double beta, double delta) {
    this(lambda, alpha, beta, delta, 0);
  }

  /** Returns λ, the order of the Bessel function. */
  public double lambda() {
    return lambda;
  }

  /** Returns α, the steepness of the tails. */
  public double alpha() {
    return alpha;
  }

  /** Returns β, the asymmetry. */
  public double beta() {
    return beta;
  }

  /** Returns δ, the scale. */
  public double delta() {
    return delta;
  }

  /** Returns μ, the drift a year. */
  public double mu() {
    return mu;
  }

  @Override
  public Complex exponent(Complex u) {
    Complex near = ComplexMath.limited(u, Hyperbolic.LARGEST_ARGUMENT);
    Complex root = Hyperbolic.root(alpha, beta, near);
    return mixing.logMgf(root, Hyperbolic.fall(beta, gamma, root, near));
  }

  @Override
  public Strip strip() {
    return Hyperbolic.strip(alpha, beta);
  }

  @Override
  public double drift() {
    return mu;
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
  public Optional<Cumulants> cumulants() {
    return Optional.of(NormalMixture.cumulants(mixing.cumulants(), beta, 1));
  }

  @Override
  public Optional<Density> density(double time) {
    if (lambda == -0.5) {
      return Densities.hyperbolic(lambda, alpha, beta, delta * time);
    }
    return Math.abs(time - 1) <= ROUNDING
        ? Densities.hyperbolic(lambda, alpha, beta, delta)
        : Optional.empty();
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    return Optional.of(Decomposition.of(BrownianClock.subordination(this, beta)));
  }

  @Override
  public void checkForward(double loading) {
    Hyperbolic.checkForward(this, loading, alpha, beta);
  }

  @Override
  public LevyModel tilted(double theta) {
    ModelChecks.checkTilt(this, theta);
    return new GeneralizedHyperbolic(lambda, alpha, beta + theta, delta, mu);
  }

  private List<Double> parameters() {
    return List.of(lambda, alpha, beta, delta, mu);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GeneralizedHyperbolic that && parameters().equals(that.parameters());
  }

  @Override
  public int hashCode() {
    return parameters().hashCode();
  }

  @Override
  public String toString() {
    return "GeneralizedHyperbolic[lambda=%s, alpha=%s, beta=%s, delta=%s, mu=%s]"
        .formatted(lambda, alpha, beta, delta, mu);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "generalized-hyperbolic",
          "Brownian motion on a generalised inverse Gaussian clock",
          LAMBDA,
          Hyperbolic.ALPHA,
          Hyperbolic.BETA,
          Hyperbolic.DELTA,
          Hyperbolic.MU);
    }

    @Override
    public Model create(Arguments arguments) {
      return new GeneralizedHyperbolic(
          arguments.get(LAMBDA),
          arguments.get(Hyperbolic.ALPHA),
          arguments.get(Hyperbolic.BETA),
          arguments.get(Hyperbolic.DELTA),
          arguments.get(Hyperbolic.MU));
    }
  }
}
