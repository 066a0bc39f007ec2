package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.clock.ClockDraws;
import dev.saltus.api.control.GaussianSteps;
import dev.saltus.api.path.PathDraws;
import dev.saltus.api.pricing.ClockedSteps;

/** What one thread keeps of a batch of paths on clocks, beside the prices. */
final class ClockRows implements GaussianSteps {
  private final double[][][] rates;
  private final double[][][] moves;
  private final double[][] deviations;
  private final double[][] scores;

  // Of the clock that is being drawn.
  private final double[][] times;
  private final double[][] noises;
  private final double[][] clockScores;

  ClockRows(ClockedSteps steps, int capacity) {
    int dates = steps.dates();
    this.rates = new double[steps.clocks()][dates][capacity];
    this.moves = new double[steps.assets()][dates][capacity];
    this.deviations = new double[dates][capacity];
    this.scores = new double[dates][capacity];
    this.times = new double[dates][capacity];
    this.noises = new double[dates][capacity];
    this.clockScores = new double[dates][capacity];
  }

  int clocks() {
    return rates.length;
  }

  double[] rates(int clock, int date) {
    return rates[clock][date];
  }

  /**
   * Returns an asset's log-returns over a step, but for their Gaussian part if that is kept apart.
   */
  double[] moves(int asset, int date) {
    return moves[asset][date];
  }

  @Override
  public double[] deviations(int date) {
    return deviations[date];
  }

  @Override
  public double[] scores(int date) {
    return scores[date];
  }

  /** Returns what a clock's stepper sees, given the coordinates of its uniforms. */
  ClockDraws drawsOf(int clock, PathDraws draws, int[] coordinates) {
    return new ClockDraws() {
      @Override
      public int count() {
        return draws.count();
      }

      @Override
      public double[] uniforms(int dimension) {
        return draws.uniforms(coordinates[dimension]);
      }

      @Override
      public double[] scores(int step) {
        return clockScores[step];
      }

      @Override
      public double[] times(int step) {
        return times[step];
      }

      @Override
      public double[] noises(int step) {
        return noises[step];
      }

      @Override
      public double[] rates(int step) {
        return rates[clock][step];
      }

      @Override
      public double[] scratch(int slot) {
        return draws.scratch(slot);
      }
    };
  }
}
