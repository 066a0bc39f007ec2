package dev.saltus.pricers.fourier;

import dev.saltus.api.model.CharacteristicFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Chernoff's bounds on the tails of a law that is weighted by exp(tilt × X). */
final class Tails {
  private static final double STEEPEST = 1e12;
  private static final double OUT_OF_REACH = 1e300;

  private final CharacteristicFunction law;
  private final double tilt;
  private final double logNorm;
  private final double mean;

  Tails(CharacteristicFunction law, double tilt) {
    this.law = law;
    this.tilt = tilt;
    this.logNorm = law.logMgf(tilt);
    double step = 1e-3 * Math.min(1, Math.min(room(-1), room(1)));
    this.mean = step == 0 ? 0 : (law.logMgf(tilt + step) - law.logMgf(tilt - step)) / (2 * step);
  }

  /** Returns the mean under the tilt, from which distances are measured. */
  double mean() {
    return mean;
  }

  /**
   * Returns a distance that is passed with at most the given chance, above for a side of 1 and
   * below for −1; infinity for a tail with no exponential moment.
   */
  double reach(int side, double chance) {
    double steepest = Math.min(0.999 * room(side), STEEPEST);
    if (steepest == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double logOdds = -Math.log(chance);
    double rate = Math.min(1, steepest / 2);
    while (2 * rate < steepest && reach(side * 2 * rate, logOdds) < reach(side * rate, logOdds)) {
      rate *= 2;
    }
    double from = rate <= 1 ? rate / 64 : rate / 2;
    return new BrentOptimizer(0.01, 1e-9)
        .optimize(
            new MaxEval(100),
            new UnivariateObjectiveFunction(theta -> reach(side * theta, logOdds)),
            GoalType.MINIMIZE,
            new SearchInterval(from, Math.min(2 * rate, steepest), rate))
        .getValue();
  }

  private double reach(double theta, double logOdds) {
    double growth = law.logMgf(tilt + theta) - logNorm - theta * mean;
    return Double.isFinite(growth)
        ? (Math.max(growth, 0) + logOdds) / Math.abs(theta)
        : OUT_OF_REACH;
  }

  private double room(int side) {
    return side > 0 ? law.strip().upper() - tilt : tilt - law.strip().lower();
  }
}
