package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.model.StepLaw;
import dev.saltus.pricers.fourier.internal.grid.DividendWalk;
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
  /**
   * Seconds for a node on a date that is one convolution and little else. Such costs steer {@code
   * auto}: too high a one hands jobs to sampling, too low a one keeps slow grids.
   */
  double PLAIN_DATE_COST = 15e-9;

  /** The same for a cash dividend, at which every node takes a logarithm and an interpolation. */
  double DROP_COST = 70e-9;

  RandomWalk walk();

  /** Returns the mean cost of a walk's stops. */
  static double costPerNode(DividendWalk stops) {
    return PLAIN_DATE_COST + DROP_COST * stops.dropCount() / stops.steps().size();
  }

  /** Runs over the dates, on a grid that starts around the price {@code anchor}. */
  S solve(StepConvolution convolution, double anchor);

  /** Returns about how many seconds a date takes for each node. */
  default double costPerNode() {
    return PLAIN_DATE_COST;
  }

  /** Returns the laws that may smooth a break least before it meets another: the shortest steps. */
  default List<StepLaw> smoothingLaws() {
    return walk().periods().stream()
        .map(period -> Collections.min(period.steps(), Comparator.comparingDouble(StepLaw::time)))
        .toList();
  }

  /** Returns whether the value gets no more than a slight kink on a date, which cells may blur. */
  default boolean breaksGently() {
    return false;
  }

  /** Returns the width in log-price of the narrowest feature that a grid must not miss. */
  default double finestFeature() {
    return Double.POSITIVE_INFINITY;
  }
}
