package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.model.StepLaw;
import dev.saltus.numerics.law.Moments;
import dev.saltus.pricers.fourier.internal.grid.GridWindow;
import dev.saltus.pricers.fourier.internal.grid.LogPriceGrid;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.grid.StepConvolution;
import dev.saltus.pricers.fourier.internal.rate.RateAxis;
import dev.saltus.pricers.fourier.internal.rate.RateGrid;
import dev.saltus.pricers.fourier.internal.rate.RateResolution;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import java.util.stream.IntStream;

/**
 * What a random clock adds to the levels of a {@link ConvolutionScheme}: its rate, and the work.
 */
final class ClockLevels {
  /** The most that the matrices of one solution may take; each thread may have one. */
  private static final double MOST_BYTES = 128e6;

  /** At which the default aim is usually reached. */
  private static final int TYPICAL_LEVEL = 5;

  /**
   * With fewer cells to a step's deviation, a jump or a kink on each date often costs 1e-4 of the
   * scale.
   */
  private static final double CELLS_IN_STEP = 16;

  private final RandomWalk walk;
  private final RateAxis axis;
  private final double chance;
  private final int coarsest;
  private final double costPerNode;
  private final long transitions;
  private final long kept;
  private final int leastLevels;

  /**
   * Sets up the levels for a walk on a clock.
   *
   * @param coarsest the nodes in price on the first level
   * @param transitions how many times the matrices of a step are computed in one solution
   */
  ClockLevels(Recursion<?> recursion, GridWindow window, int coarsest, long transitions) {
    this.walk = recursion.walk();
    this.chance = Math.min(window.tailError() / window.amplitude(), 1);
    this.axis = axis(walk);
    this.coarsest = coarsest;
    this.costPerNode = recursion.costPerNode();
    this.transitions = transitions;
    double deviation = Moments.of(walk.wholeLaw()).width() / Math.sqrt(walk.size());
    double cells = Math.min(CELLS_IN_STEP * window.width() / deviation, Integer.MAX_VALUE / 2.0);
    this.leastLevels = recursion.breaksGently() ? 0 : 1 + Scheme.doublings(coarsest, cells);
    this.kept =
        Math.min(
            walk.steps().stream().mapToDouble(StepLaw::time).distinct().count(),
            StepConvolution.KEPT_STEPS);
  }

  private RateAxis axis(RandomWalk along) {
    return RateAxis.of(along.timeChange().orElseThrow(), along.horizon(), chance);
  }

  /** Returns how many levels time and memory allow. */
  int count() {
    int count = 0;
    while (cost(count) <= Scheme.BUDGET
        && kept * RateResolution.of(axis, count).transitionBytes(frequencies(count))
            <= MOST_BYTES) {
      count++;
    }
    return count;
  }

  /**
   * Returns about how many seconds a typical job takes, or would take on the levels that it needs.
   * If those are more than it can have, they include one that would confirm the last.
   */
  double cost() {
    int allowed = count();
    int levels =
        leastLevels > allowed
            ? leastLevels + 1
            : Math.max(Math.min(allowed, TYPICAL_LEVEL + 1), leastLevels);
    return IntStream.range(0, levels).mapToDouble(this::cost).sum();
  }

  private double cost(int level) {
    RateResolution resolution = RateResolution.of(axis, level);
    double step =
        resolution.stepCost(frequencies(level))
            + costPerNode * resolution.nodes() * (coarsest << level);
    return walk.size() * step + transitions * resolution.transitionCost(frequencies(level));
  }

  private int frequencies(int level) {
    return LogPriceGrid.frequencies(coarsest << level);
  }

  /** Returns the nodes for the walk or a neighbour, which shares them if it can. */
  RateGrid rates(RandomWalk along, int level) {
    TimeChange change = along.timeChange().orElseThrow();
    RateAxis used = along.equals(walk) ? axis : axis.orElse(axis(along));
    return new RateGrid(change, used, RateResolution.of(used, level));
  }
}
