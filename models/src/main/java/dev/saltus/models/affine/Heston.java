package dev.saltus.models.affine;

import dev.saltus.api.Range;
import dev.saltus.api.clock.ClockedModel;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.models.BlackScholes;

/**
 * Heston's model, in which the variance follows a square-root process:
 *
 * <pre>dX = −v/2 dt + √v dW,   dv = κ(θ − v) dt + ξ√v dZ,   dW dZ = ρ dt.</pre>
 *
 * <p>The Feller condition 2κθ ≥ ξ² need not hold. At ξ = 0 the variance is certain, and the model
 * is Black-Scholes with its mean over the period.
 *
 * @param v0 today's variance, at least 0; above 0 unless κθ is
 * @param kappa κ, the speed of mean reversion a year, at least 0
 * @param theta θ, the long-run variance, at least 0
 * @param xi ξ, the volatility of the variance, at least 0
 * @param rho ρ, the correlation of price and variance, in [−1, 1]
 */
public record Heston(double v0, double kappa, double theta, double xi, double rho)
    implements ClockedModel {
  static final Parameter<Double> V0 =
      Parameter.number("v0", Range.nonNegative(), "today's variance").typically(0.01, 0.15);
  static final Parameter<Double> KAPPA =
      Parameter.number("kappa", Range.nonNegative(), "speed of mean reversion a year")
          .typically(0.3, 6);
  static final Parameter<Double> THETA =
      Parameter.number("theta", Range.nonNegative(), "long-run variance").typically(0.015, 0.15);
  static final Parameter<Double> XI =
      Parameter.number("xi", Range.nonNegative(), "volatility of the variance").typically(0.2, 2);
  static final Parameter<Double> RHO =
      Parameter.number("rho", Range.closed(-1, 1), "correlation of price and variance")
          .typically(-0.9, 0);

  /** Checks the parameters. */
  public Heston {
    V0.check(v0);
    KAPPA.check(kappa);
    THETA.check(theta);
    XI.check(xi);
    RHO.check(rho);
    CirClock.checkRuns(v0, kappa, theta, "variance");
  }

  /** Returns the part of W that is independent of Z on the clock ∫v dt, with a leverage of ρ. */
  @Override
  public TimeChange timeChange() {
    return TimeChange.of(
        new BlackScholes(Math.sqrt((1 - rho) * (1 + rho))),
        new CirClock(v0, kappa, theta, xi),
        rho,
        TimeChange.Correction.CLOCK);
  }

  @Override
  public CharacteristicFunction logReturn(double time) {
    return timeChange().lawAt(time);
  }

  /** Scaling the Brownian motion on the clock ∫v dt multiplies v by the factor's square. */
  @Override
  public Heston scaled(double factor) {
    return new Heston(v0 * factor * factor, kappa, theta * factor * factor, xi * factor, rho);
  }

  static Heston of(Arguments arguments) {
    return new Heston(
        arguments.get(V0),
        arguments.get(KAPPA),
        arguments.get(THETA),
        arguments.get(XI),
        arguments.get(RHO));
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "heston", "Square-root stochastic variance", V0, KAPPA, THETA, XI, RHO);
    }

    @Override
    public Model create(Arguments arguments) {
      return of(arguments);
    }
  }
}
