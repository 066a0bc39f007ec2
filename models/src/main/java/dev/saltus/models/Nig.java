package dev.saltus.models;

import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.numerics.special.ComplexMath;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The normal inverse Gaussian process: κ(z) = δ(√(α² − β²) − √(α² − (β + z)²)), for |β + Re z| &lt;
 * α. The radicand is negative only for real z outside that strip.
 *
 * @param alpha α, above 0; above |β + 1| for a forward to exist
 * @param beta β, between −α and α
 * @param delta δ, a year, above 0
 * @param mu the drift a year
 */
public record Nig(double alpha, double beta, double delta, double mu) implements LevyModel {
  /** Checks the parameters. */
  public Nig {
    Hyperbolic.check(alpha, beta, delta, mu);
  }

  /** Creates the model without a drift. */
  public Nig(double alpha, double beta, double delta) {
    this(alpha, beta, delta, 0);
  }

  @Override
  public Complex exponent(Complex u) {
    Complex near = ComplexMath.limited(u, Hyperbolic.LARGEST_ARGUMENT);
    Complex root = Hyperbolic.root(alpha, beta, near);
    return Hyperbolic.fall(beta, Hyperbolic.gamma(alpha, beta), root, near).multiply(delta);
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
    double gamma = Hyperbolic.gamma(alpha, beta);
    double scale = 1 / (gamma * gamma);
    Cumulants clock = new Cumulants(1, scale, 3 * scale * scale, 15 * scale * scale * scale);
    return Optional.of(NormalMixture.cumulants(clock.times(delta / gamma), beta, 1));
  }

  @Override
  public Optional<Density> density(double time) {
    return Densities.hyperbolic(-0.5, alpha, beta, delta * time);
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
    return new Nig(alpha, beta + theta, delta, mu);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "nig",
          "Normal inverse Gaussian",
          Hyperbolic.ALPHA,
          Hyperbolic.BETA,
          Hyperbolic.DELTA,
          Hyperbolic.MU);
    }

    @Override
    public Model create(Arguments arguments) {
      return new Nig(
          arguments.get(Hyperbolic.ALPHA),
          arguments.get(Hyperbolic.BETA),
          arguments.get(Hyperbolic.DELTA),
          arguments.get(Hyperbolic.MU));
    }
  }
}
