package dev.saltus.models.affine;

import static dev.saltus.numerics.special.ComplexMath.divide;
import static dev.saltus.numerics.special.ComplexMath.size;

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
import dev.saltus.numerics.special.ComplexMath;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The clock whose rate jumps up and decays: dv = −λv dt + dM, where M is a sum of exponential jumps
 * of mean 1/b that come at the rate aλ. In the long run v has a gamma law of shape a and rate b.
 *
 * @param v0 today's rate, at least 0; above 0 unless aλ is
 * @param lambda λ, the speed of decay a year, at least 0
 * @param a the shape, at least 0
 * @param b one over the mean jump, above 0
 */
public record GammaOuClock(double v0, double lambda, double a, double b) implements PathClock {
  static final Parameter<Double> LAMBDA =
      Parameter.number("lambda", Range.nonNegative(), "speed of decay a year").typically(0.3, 5);
  static final Parameter<Double> A =
      Parameter.number("a", Range.nonNegative(), "jumps come at the rate a x lambda")
          .typically(0.2, 3);
  private static final Parameter<Double> B =
      Parameter.number("b", Range.positive(), "one over the mean jump of the rate")
          .typically(0.3, 3);

  /** Beyond this many decay times exp(λt) is not formed, since it might overflow. */
  private static final double LONG_DECAY = 30;

  /** Checks the parameters. */
  public GammaOuClock {
    check(v0, lambda, a, b);
  }

  static void check(double v0, double lambda, double a, double b) {
    CirClock.V0.check(v0);
    LAMBDA.check(lambda);
    A.check(a);
    B.check(b);
    Checks.require(
        v0 > 0 || a * lambda > 0,
        CirClock.V0.name(),
        v0,
        "be above 0 when a or lambda is 0, or v stays at 0");
  }

  /**
   * {@inheritDoc}
   *
   * <p>A jump at a time s before the end counts with k + B(s), so A = aλ ∫ (b / D(s) − 1) ds, for D
   * = b − k − B. With p = λ(b − k) less the multiple of I, ∫ ds/D = log(exp(λt) D(t) / D(0)) / p. D
   * stays in the right half-plane, so the principal logarithm is the continuous one.
   */
  @Override
  public AffineExponent transform(double step, Complex ofTime, Complex ofNoise, Complex ofRate) {
    Complex slope =
        ofRate
            .multiply(Math.exp(-lambda * step))
            .add(ofTime.multiply(Decay.integral(lambda, step)));
    if (jumpRate() == 0 || size(ofTime) + size(ofNoise) + size(ofRate) == 0) {
      return new AffineExponent(Complex.ZERO, slope);
    }
    Complex room = ofNoise.subtractFrom(b);
    Complex first = room.subtract(ofRate);
    Complex p = room.multiply(lambda).subtract(ofTime);
    Complex ratio =
        Complex.ofCartesian(Math.expm1(Math.min(lambda * step, LONG_DECAY)) / lambda, 0);
    Complex excess = divide(p, first).multiply(ratio);
    Complex integral;
    if (size(excess) < 1e-100) {
      integral = divide(ratio, first);
    } else if (size(excess) < 0.5 && lambda * step <= LONG_DECAY) {
      integral = divide(ComplexMath.log1p(excess.getReal(), excess.getImaginary()), p);
    } else {
      Complex change = divide(room.subtract(slope), first);
      integral =
          divide(ComplexMath.log(change.getReal(), change.getImaginary()).add(lambda * step), p);
    }
    return new AffineExponent(integral.multiply(b).subtract(step).multiply(jumpRate()), slope);
  }

  @Override
  public boolean hasMoment(double step, double ofTime, double ofNoise, double ofRate) {
    double slope = ofRate * Math.exp(-lambda * step) + ofTime * Decay.integral(lambda, step);
    return step == 0 || jumpRate() == 0 || ofNoise + Math.max(ofRate, slope) < b;
  }

  @Override
  public double noiseExponent(double k) {
    return 0;
  }

  @Override
  public Optional<Atom> atom(double time) {
    return Optional.of(new Atom(v0 * Decay.integral(lambda, time), Math.exp(-jumpRate() * time)));
  }

  @Override
  public Optional<RateGenerator> generator() {
    return Optional.of(new RateGenerator(0, lambda, 0, 0, jumpRate(), 1 / b));
  }

  @Override
  public ClockStepper stepper(ClockRequest request) {
    return new GammaOuStepper(this, request);
  }

  double jumpRate() {
    return a * lambda;
  }

  static final class ClockFactory extends Factory<Clock> {
    ClockFactory() {
      super(Clock.class, "gamma-ou", "A rate that jumps up and decays", CirClock.V0, LAMBDA, A, B);
    }

    @Override
    public Clock create(Arguments arguments) {
      return new GammaOuClock(
          arguments.get(CirClock.V0), arguments.get(LAMBDA), arguments.get(A), arguments.get(B));
    }
  }
}
