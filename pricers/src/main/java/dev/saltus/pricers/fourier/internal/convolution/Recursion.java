package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.model.StepLaw;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.grid.StepConvolution;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The costly part of a contract's value, which does not depend on the spot. Implementations are
 * records, so that valuations with equal recursions can share one solution.
 *
 * @param <S> the solution
 */
interface Recursion<S> {
  RandomWalk walk();

  /** Runs over the dates, on a grid that starts around the price {@code anchor}. */
  S solve(StepConvolution convolution, double anchor);

  /** Returns about how many seconds a date takes for each node. */
  default double costPerNode() {
    return 15e-9;
  }

  /** Returns the laws that may smooth a break least before it meets another: the shortest steps. */
  default List<StepLaw> smoothingLaws() {
    return walk().periods().stream()
        .map(period -> Collections.min(period.steps(), Comparator.comparingDouble(StepLaw::time)))
        .toList();
  }

  /** Returns the width in log-price of the narrowest feature that a grid must not miss. */
  default double finestFeature() {
    return Double.POSITIVE_INFINITY;
  }
}
