package dev.saltus.pricers.fourier.internal.rate;

import dev.saltus.api.clock.Clock;
import dev.saltus.api.clock.RateGenerator;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.pricers.internal.UnsupportedJob;
import org.apache.commons.numbers.complex.Complex;

/**
 * The rates that a grid spans, from 0 to a top, on the scale log(1 + rate / knee).
 *
 * <p>A rate without a diffusion is its path without jumps plus an excess that starts at 0. That
 * path is then taken exactly, and the axis holds the excess. On the rate itself a grid would need
 * many nodes near 0, where nothing smooths a break, though no path goes there.
 *
 * @param knee a typical low rate, below which the scale is linear, and above which logarithmic
 * @param top the highest
 * @param fade the distance below the top over which the diffusion fades out
 * @param ofExcess whether the axis holds the excess
 */
public record RateAxis(double knee, double top, double fade, boolean ofExcess) {
  /** Of the top's distance over Chernoff's log-odds; less than 1 makes up for a narrow law. */
  private static final double FADE_SHARE = 0.8;

  /** A rate that starts or ends near 0 counts as this share of its other end. */
  private static final double LEAST_TYPICAL = 0.1;

  /** The top is at least this many times the mean, so that the drift there points down. */
  private static final double HEADROOM = 2;

  /** The tail is bounded at the horizon, and at so many times that halve from there. */
  private static final int EARLIER_TIMES = 4;

  /** Chernoff's exponents, over the mean rate: from the least, each the ratio times the last. */
  private static final double LEAST_EXPONENT = 1e-5;

  private static final double GREATEST_EXPONENT = 100;
  private static final double EXPONENT_RATIO = 1.25;

  /**
   * Returns the axis that the rate leaves with at most a chance, whether cash or the asset is the
   * numeraire.
   *
   * @throws UnsupportedJob if the clock has no generator, or its rate no bound
   */
  public static RateAxis of(TimeChange change, double horizon, double chance) {
    Clock clock = change.clock();
    RateGenerator generator = generator(clock);
    boolean ofExcess = generator.volatility() == 0;
    double jumps = generator.jumpRate() * generator.meanJump();
    double mean = drifted(clock, generator.inflow() + jumps, horizon);
    double size = Math.max(clock.v0(), mean);
    // The rate forgets where it was about once in its time of reversion, and can then leave anew.
    double logOdds = Math.log((1 + Math.abs(generator.reversion()) * horizon) / chance);
    double top = HEADROOM * size;
    for (int halvings = 0; halvings <= EARLIER_TIMES; halvings++) {
      double time = Math.scalb(horizon, -halvings);
      double quiet = ofExcess ? drifted(clock, generator.inflow(), time) : 0;
      for (int power = 0; power <= 1; power++) {
        top = Math.max(top, reach(change, time, power, size, logOdds) - quiet);
      }
    }
    if (!Double.isFinite(top)) {
      throw new UnsupportedJob("the tail of the clock's rate is too heavy for a grid");
    }
    double low = Math.min(clock.v0(), drifted(clock, generator.inflow(), horizon));
    double knee = Math.max(low, LEAST_TYPICAL * size);
    return new RateAxis(knee, top, FADE_SHARE * (top - size) / logOdds, ofExcess);
  }

  static RateGenerator generator(Clock clock) {
    return clock
        .generator()
        .orElseThrow(() -> new UnsupportedJob("the clock gives no generator, which a grid needs"));
  }

  /** Returns the rate at a time, if it only reverts and takes an inflow. */
  static double drifted(Clock clock, double inflow, double time) {
    double reversion = generator(clock).reversion();
    double memory = reversion == 0 ? time : -Math.expm1(-reversion * time) / reversion;
    return clock.v0() * Math.exp(-reversion * time) + inflow * memory;
  }

  /**
   * Returns Chernoff's bound on the rate at a time, with paths weighted by a power of the price.
   */
  private static double reach(
      TimeChange change, double time, double power, double size, double logOdds) {
    double ofTime = change.exponent(power);
    double ofNoise = power * change.leverage();
    Clock clock = change.clock();
    double norm = logMean(clock, time, ofTime, ofNoise, 0);
    double least = Double.POSITIVE_INFINITY;
    for (double b = LEAST_EXPONENT / size;
        b < GREATEST_EXPONENT / size && clock.hasMoment(time, ofTime, ofNoise, b);
        b *= EXPONENT_RATIO) {
      least = Math.min(least, (logMean(clock, time, ofTime, ofNoise, b) - norm + logOdds) / b);
    }
    return least;
  }

  private static double logMean(Clock clock, double time, double a, double k, double b) {
    return clock
        .transform(
            time, Complex.ofCartesian(a, 0), Complex.ofCartesian(k, 0), Complex.ofCartesian(b, 0))
        .at(clock.v0())
        .getReal();
  }

  /** Returns this axis if it serves as well as one that a slightly different clock needs. */
  public RateAxis orElse(RateAxis needed) {
    return ofExcess == needed.ofExcess && needed.top <= EXPONENT_RATIO * top ? this : needed;
  }

  /**
   * Returns the share of the diffusion that is kept at a rate. With none left at the top the value
   * needs no condition there, and has no layer that the nodes would miss. What is lost on the way
   * has a mean of the same form as Chernoff's bound, and about its size.
   */
  double keptDiffusion(double rate) {
    return -Math.expm1((rate - top) / fade);
  }

  double scaled(double rate) {
    return Math.log1p(rate / knee);
  }

  double rate(double scaled) {
    return knee * Math.expm1(scaled);
  }
}
