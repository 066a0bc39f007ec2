package dev.saltus.numerics.law;

import dev.saltus.api.model.CharacteristicFunction;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Bounds on the tails of a law from its exponential moments: beyond a distance d from the mean lies
 * at most exp(K(θ) − |θ| d), where K(θ) = log E[exp(θ(X − mean))]. Every θ in the strip gives a
 * true bound, so a search for the best one decides the cost of a method, and not its error.
 * Immutable.
 */
public final class ChernoffBound {
  /** The share of the strip that a search may use, since K may be infinite at its end. */
  private static final double USABLE_STRIP = 0.999;

  /** Stands for the end of a strip that has none. */
  private static final double STEEPEST = 1e12;

  /** Stands for an infinite distance, which Brent's method cannot interpolate. */
  private static final double OUT_OF_REACH = 1e300;

  /** A distance is flat at its least, so θ to 1% gives it to about 0.01%. */
  private static final double RATE_TOLERANCE = 0.01;

  /** The step of the difference that gives a tilted mean, over the room in the strip. */
  private static final double MEAN_STEP = 1e-3;

  /** Exponential tails are best bounded near the end of the strip, so the ladder starts there. */
  private static final double[] SHARES_OF_STRIP = {0.99, 0.95, 0.9, 0.8, 0.7, 0.6};

  /** The top rung, over the law's width: the best θ for a normal tail of exp(−200). */
  private static final double TOP_RUNG = 20;

  /** With {@link #RUNGS}, the ladder spans five orders of magnitude, and is at most 12% off. */
  private static final double RUNG_RATIO = 0.8;

  private static final int RUNGS = 50;

  private final CharacteristicFunction law;
  private final double tilt;
  private final double logNorm;
  private final double mean;

  private ChernoffBound(CharacteristicFunction law, double tilt, double mean) {
    this.law = law;
    this.tilt = tilt;
    this.logNorm = law.logMgf(tilt);
    this.mean = mean;
  }

  /** Returns the bounds of a law whose mean is known. */
  public static ChernoffBound around(CharacteristicFunction law, double mean) {
    return new ChernoffBound(law, 0, mean);
  }

  /** Returns the bounds of a law that is weighted by exp(tilt × X). */
  public static ChernoffBound tilted(CharacteristicFunction law, double tilt) {
    double room = Math.min(tilt - law.strip().lower(), law.strip().upper() - tilt);
    double step = MEAN_STEP * Math.min(1, room);
    double mean = step == 0 ? 0 : (law.logMgf(tilt + step) - law.logMgf(tilt - step)) / (2 * step);
    return new ChernoffBound(law, tilt, mean);
  }

  /** Returns the mean, from which distances are measured. */
  public double mean() {
    return mean;
  }

  /** Returns K(θ), or infinity where the model overflows. */
  public double exponent(double theta) {
    double exponent = law.logMgf(tilt + theta) - logNorm - theta * mean;
    return Double.isFinite(exponent) ? exponent : Double.POSITIVE_INFINITY;
  }

  /** Returns the distance, on the side of θ, beyond which θ bounds a tail by exp(−logOdds). */
  public double distance(double theta, double logOdds) {
    return Math.min((Math.max(exponent(theta), 0) + logOdds) / Math.abs(theta), OUT_OF_REACH);
  }

  /**
   * Returns the least distance that is passed with at most the given chance, above for a side of 1
   * and below for −1; infinity for a tail with no exponential moment.
   */
  public double reach(int side, double chance) {
    double room = side > 0 ? law.strip().upper() - tilt : tilt - law.strip().lower();
    double steepest = Math.min(USABLE_STRIP * room, STEEPEST);
    if (steepest == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double logOdds = -Math.log(chance);
    double rate = Math.min(1, steepest / 2);
    while (2 * rate < steepest
        && distance(side * 2 * rate, logOdds) < distance(side * rate, logOdds)) {
      rate *= 2;
    }
    double from = rate <= 1 ? rate / 64 : rate / 2;
    return new BrentOptimizer(RATE_TOLERANCE, 1e-9)
        .optimize(
            new MaxEval(100),
            new UnivariateObjectiveFunction(theta -> distance(side * theta, logOdds)),
            GoalType.MINIMIZE,
            new SearchInterval(from, Math.min(2 * rate, steepest), rate))
        .getValue();
  }

  /**
   * Returns the θ between 0 and an end of the strip at which any cost is about least. It tries a
   * fixed ladder scaled to the law's width, so the cost may have corners, or be infinite in places.
   */
  public static double bestRate(double end, double width, DoubleUnaryOperator cost) {
    double top = Math.copySign(Math.min(0.5 * Math.abs(end), TOP_RUNG / width), end);
    DoubleStream ladder =
        DoubleStream.concat(
            Arrays.stream(SHARES_OF_STRIP).map(share -> share * end).filter(Double::isFinite),
            DoubleStream.iterate(top, theta -> RUNG_RATIO * theta).limit(RUNGS));
    double best = Double.NaN;
    double least = Double.POSITIVE_INFINITY;
    for (double theta : ladder.toArray()) {
      double value = cost.applyAsDouble(theta);
      if (value < least) {
        least = value;
        best = theta;
      }
    }
    return best;
  }
}
