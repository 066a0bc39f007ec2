package dev.saltus.models.affine;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.clock.AffineExponent;
import dev.saltus.api.clock.Clock;
import dev.saltus.api.clock.ClockRequest;
import dev.saltus.api.clock.ClockStepper;
import dev.saltus.api.clock.PathClock;
import dev.saltus.api.clock.RateGenerator;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The clock whose rate is the square-root process of Cox, Ingersoll and Ross:
 *
 * <pre>dv = κ(θ − v) dt + ξ dM,   dM = √v dZ.</pre>
 *
 * <p>The Feller condition 2κθ ≥ ξ² need not hold. At ξ = 0 the rate is certain.
 *
 * @param v0 today's rate, at least 0; above 0 unless κθ is
 * @param kappa κ, the speed of mean reversion a year, at least 0
 * @param theta θ, the long-run rate, at least 0
 * @param xi ξ, the volatility of the rate, at least 0
 */
public record CirClock(double v0, double kappa, double theta, double xi) implements PathClock {
  /** It only scales the time of the process on the clock, so a fit should leave it at 1. */
  static final Parameter<Double> V0 =
      Parameter.number("v0", Range.nonNegative(), "today's rate of the clock").withDefault(1.0);

  private static final Parameter<Double> THETA =
      Parameter.number("theta", Range.nonNegative(), "long-run rate").typically(0.4, 2.5);
  private static final Parameter<Double> XI =
      Parameter.number("xi", Range.nonNegative(), "volatility of the rate").typically(0.7, 5);

  /**
   * Below this ξ the rate is drawn as certain. The noise is a difference over ξ, so rounding would
   * add more than that leaves out.
   */
  private static final double LEAST_XI = 1e-6;

  /** Checks the parameters. */
  public CirClock {
    V0.check(v0);
    Heston.KAPPA.check(kappa);
    THETA.check(theta);
    XI.check(xi);
    checkRuns(v0, kappa, theta, "rate");
  }

  static void checkRuns(double v0, double kappa, double theta, String what) {
    if (!(v0 > 0 || kappa * theta > 0)) {
      Checks.require(
          false,
          V0.name(),
          v0,
          "be above 0 when kappa or theta is 0, or the " + what + " stays at 0");
    }
  }

  @Override
  public AffineExponent transform(double step, Complex a, Complex k, Complex b) {
    return CirTransform.of(this, step, a, k, b);
  }

  @Override
  public boolean hasMoment(double step, double a, double k, double b) {
    return CirTransform.explosionTime(this, a, k, b) > step;
  }

  @Override
  public double noiseExponent(double k) {
    return k * k / 2;
  }

  @Override
  public Optional<Atom> atom(double time) {
    return xi == 0 ? Optional.of(new Atom(meanTime(v0, time), 1)) : Optional.empty();
  }

  /** Returns E[I | v] over a step. */
  double meanTime(double rate, double step) {
    double memory = Decay.integral(kappa, step);
    return rate * memory + theta * Math.max(step - memory, 0);
  }

  @Override
  public Optional<RateGenerator> generator() {
    return Optional.of(new RateGenerator(kappa * theta, kappa, xi, 1, 0, 0));
  }

  @Override
  public ClockStepper stepper(ClockRequest request) {
    return xi < LEAST_XI ? new CirStepper.Certain(this, request) : new CirStepper(this, request);
  }

  /**
   * {@inheritDoc}
   *
   * <p>Given the rates at its ends, a substep's exponent is gI, for g = a + kκ/ξ. The gamma law
   * misses the third cumulant of I by I(ξh)⁴/720, which changes g by g³/6 times that over I. Where
   * that exceeds g the series has broken down, and the error is taken to be all of g.
   */
  @Override
  public double substepError(double substep, Complex a, Complex k) {
    if (xi < LEAST_XI) {
      return 0;
    }
    double size = a.add(k.multiply(kappa / xi)).abs();
    double share = size * size * Math.pow(xi * substep, 4) / (6 * 720);
    return size * share / (1 + share);
  }

  static final class ClockFactory extends Factory<Clock> {
    ClockFactory() {
      super(
          Clock.class,
          "cir",
          "A rate that follows a square-root diffusion",
          V0,
          Heston.KAPPA,
          THETA,
          XI);
    }

    @Override
    public Clock create(Arguments arguments) {
      return new CirClock(
          arguments.get(V0), arguments.get(Heston.KAPPA), arguments.get(THETA), arguments.get(XI));
    }
  }
}
