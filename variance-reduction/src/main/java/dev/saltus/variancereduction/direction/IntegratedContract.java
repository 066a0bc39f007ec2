package dev.saltus.variancereduction.direction;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.Smoothing;
import dev.saltus.variancereduction.internal.GaussianDirection;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;

/** A contract's mean over the direction that moves the last price most. Immutable. */
abstract class IntegratedContract implements Smoothing.Smoothed {
  // The work, in table steps, to turn a level into a score, and for the chance of an interval.
  static final double LEVEL_COST = 0.7;
  static final double CHANCE_COST = 3;

  final int dates;

  IntegratedContract(int dates) {
    this.dates = dates;
  }

  /** Returns what gives the discounted mean of each path that the direction has split. */
  abstract IntToDoubleFunction means(GaussianDirection direction);

  /** Returns the work for one of those means. */
  abstract double meanCost();

  @Override
  public final BiConsumer<SampleBlock, double[]> evaluator() {
    double[] exposures = new double[dates];
    Arrays.fill(exposures, 1);
    GaussianDirection direction = new GaussianDirection(exposures);
    IntToDoubleFunction means = means(direction);
    return (block, out) -> {
      direction.split(block);
      for (int path = 0; path < block.count(); path++) {
        out[path] = means.applyAsDouble(path);
      }
    };
  }

  @Override
  public final double cost() {
    return GaussianDirection.STEP_COST * dates + meanCost();
  }
}
