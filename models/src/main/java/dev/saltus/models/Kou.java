package dev.saltus.models;

import dev.saltus.api.Range;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.numerics.special.ComplexMath;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * Kou's jump diffusion, with exponential jumps in the log-price: κ(z) = σ²z²/2 + λ(pz/(η₊ − z) − (1
 * − p)z/(η₋ + z)), for −η₋ &lt; Re z &lt; η₊. A side without jumps does not bound the strip.
 *
 * @param sigma the volatility a year of the diffusion, at least 0
 * @param lambda the mean number of jumps a year, at least 0
 * @param pUp p, the probability that a jump is upward
 * @param etaUp η₊, one over the mean upward jump; above 1 for a forward to exist
 * @param etaDown η₋, one over the mean downward jump, above 0
 */
public record Kou(double sigma, double lambda, double pUp, double etaUp, double etaDown)
    implements LevyModel {
  private static final Parameter<Double> LAMBDA =
      Parameter.number("lambda", Range.nonNegative(), "mean number of jumps a year")
          .typically(0.2, 8);
  private static final Parameter<Double> P_UP =
      Parameter.number("pUp", Range.closed(0, 1), "probability that a jump is upward")
          .typically(0.1, 0.7);
  private static final Parameter<Double> ETA_UP =
      Parameter.number("etaUp", Range.positive(), "one over the mean upward jump").typically(8, 50);
  private static final Parameter<Double> ETA_DOWN =
      Parameter.number("etaDown", Range.positive(), "one over the mean downward jump")
          .typically(3, 30);

  /** Checks the parameters. */
  public Kou {
    Diffusion.SIGMA.check(sigma);
    LAMBDA.check(lambda);
    P_UP.check(pUp);
    ETA_UP.check(etaUp);
    ETA_DOWN.check(etaDown);
  }

  @Override
  public Complex exponent(Complex u) {
    double re = -u.getImaginary();
    double im = u.getReal();
    Complex jumps = side(upRate(), etaUp, re, im).add(side(downRate(), etaDown, -re, -im));
    return Diffusion.exponent(sigma, u, jumps);
  }

  private static Complex side(double rate, double eta, double re, double im) {
    return rate == 0 ? Complex.ZERO : ComplexMath.divide(re, im, eta - re, -im).multiply(rate);
  }

  private double upRate() {
    return lambda * pUp;
  }

  private double downRate() {
    return lambda * (1 - pUp);
  }

  @Override
  public Strip strip() {
    return new Strip(
        downRate() == 0 ? Double.NEGATIVE_INFINITY : -etaDown,
        upRate() == 0 ? Double.POSITIVE_INFINITY : etaUp);
  }

  @Override
  public boolean isSelfDecomposable() {
    return lambda == 0;
  }

  @Override
  public double cone() {
    return Diffusion.cone(sigma, Math.PI / 2);
  }

  @Override
  public double atomRate() {
    return Diffusion.atomRate(sigma, lambda);
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return Diffusion.cumulants(
        sigma, moments(1 / etaUp).times(upRate()).plus(moments(-1 / etaDown).times(downRate())));
  }

  private static Cumulants moments(double mean) {
    double square = mean * mean;
    return new Cumulants(mean, 2 * square, 6 * square * mean, 24 * square * square);
  }

  @Override
  public Optional<Decomposition<PoissonJumps>> poissonJumps() {
    return Diffusion.decomposition(
        sigma,
        List.of(
            new PoissonJumps(upRate(), JumpSizes.gamma(1, 1 / etaUp)),
            new PoissonJumps(downRate(), JumpSizes.gamma(1, -1 / etaDown))));
  }

  @Override
  public void checkForward(double loading) {
    if (loading > 0) {
      ModelChecks.forwardNeedsAbove(this, loading, ETA_UP, etaUp, loading);
    } else {
      ModelChecks.forwardNeedsAbove(this, loading, ETA_DOWN, etaDown, -loading);
    }
  }

  @Override
  public LevyModel tilted(double theta) {
    ModelChecks.checkTilt(this, theta);
    double upDecay = upRate() == 0 ? etaUp : etaUp - theta;
    double downDecay = downRate() == 0 ? etaDown : etaDown + theta;
    double up = upRate() * (etaUp / upDecay);
    double rate = up + downRate() * (etaDown / downDecay);
    return Diffusion.tilted(
        sigma, theta, new Kou(sigma, rate, rate == 0 ? pUp : up / rate, upDecay, downDecay));
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "kou",
          "Diffusion with double exponential jumps",
          Diffusion.SIGMA,
          LAMBDA,
          P_UP,
          ETA_UP,
          ETA_DOWN);
    }

    @Override
    public Model create(Arguments arguments) {
      return new Kou(
          arguments.get(Diffusion.SIGMA),
          arguments.get(LAMBDA),
          arguments.get(P_UP),
          arguments.get(ETA_UP),
          arguments.get(ETA_DOWN));
    }
  }
}
