package dev.saltus.pricers.fourier.internal.scheme;

import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.internal.SchemeValue;
import java.util.List;

/**
 * A way to value one contract at rising resolutions. It is set up for a valuation, and then values
 * that one and its near neighbours on the same nodes, so that their differences are smooth.
 */
public interface Scheme {
  /** The seconds that the finest level may take, by a count of work. */
  double BUDGET = 2;

  /** Returns how many of the sizes first, 2 × first, … are at most {@code limit}. */
  static int doublings(int first, double limit) {
    return limit < first ? 0 : Math.getExponent(limit / first) + 1;
  }

  /**
   * Returns how many levels there are, each twice as fine as the last. A scheme that states its
   * whole error itself has one, and any other at least three.
   */
  int levels();

  /** Returns about how many seconds a typical job takes, from a count of work. */
  double cost();

  /** Returns the value at a level, counted from 0. */
  SchemeValue value(Valuation valuation, int level);

  /** Returns what the price of the valuation that it was set up for cannot leave. */
  PriceBounds bounds();

  /** Returns the exercise boundary of that valuation at a level, if it has one. */
  default List<Result.BoundaryPoint> exerciseBoundary(int level) {
    return List.of();
  }

  /**
   * Returns the jump of gamma at an exercise boundary, if that is so near the spot that a level
   * cannot tell the side; otherwise 0.
   */
  default double gammaInDoubt(int level) {
    return 0;
  }
}
