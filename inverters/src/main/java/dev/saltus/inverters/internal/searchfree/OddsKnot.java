package dev.saltus.inverters.internal.searchfree;

import dev.saltus.numerics.contour.Approximation;

/**
 * One value of a cdf.
 *
 * @param s its place on the {@link SinhAxis}
 * @param odds log(F / (1 − F)), which keeps the digits of both tails
 * @param tail the smaller of F and 1 − F
 * @param error a bound on the error of that
 */
record OddsKnot(double s, double x, double odds, double tail, double error) {
  /** A tail must be this many times its error for its odds to be worth fitting. */
  private static final double LEAST_SIGNAL = 8;

  /** Stands for infinite odds; no table looks that far. */
  private static final double CERTAIN = 100;

  static OddsKnot of(double s, double x, boolean upper, Approximation beyond) {
    double p = Math.max(0, Math.min(1, beyond.value()));
    double odds = Math.max(-CERTAIN, Math.min(CERTAIN, Math.log(p / (1 - p))));
    return new OddsKnot(s, x, upper ? -odds : odds, Math.min(p, 1 - p), beyond.error());
  }

  /** Returns the probability on one side of the knot. */
  double beyond(boolean upper) {
    return upper == (odds > 0) ? tail : 1 - tail;
  }

  /** Returns a bound on the error of the odds. */
  double noise() {
    return error / (tail * (1 - tail));
  }

  boolean isReliable() {
    return tail > LEAST_SIGNAL * error && Math.abs(odds) < CERTAIN;
  }
}
