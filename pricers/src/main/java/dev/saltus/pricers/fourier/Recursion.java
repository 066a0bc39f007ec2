package dev.saltus.pricers.fourier;

import java.util.Collections;

/**
 * The costly part of a contract's value, which does not depend on the spot. Implementations are
 * records, so that valuations with equal recursions can share one solution.
 *
 * @param <S> the solution
 */
interface Recursion<S> {
  Walk walk();

  /** Runs over the dates, on a grid that starts around the price {@code anchor}. */
  S solve(Convolution convolution, double anchor);

  /** Returns about how many seconds a date takes for each node. */
  default double costPerNode() {
    return 15e-9;
  }

  /** Returns the shortest time for which the walk smooths a break before it meets another. */
  default double smoothingTime() {
    return Collections.min(walk().steps());
  }

  /** Returns the width in log-price of the narrowest feature that a grid must not miss. */
  default double finestFeature() {
    return Double.POSITIVE_INFINITY;
  }
}
