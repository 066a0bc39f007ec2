package dev.saltus.variancereduction.internal;

import dev.saltus.api.control.GaussianSteps;
import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.payoff.Paths;
import dev.saltus.numerics.table.FastNormal;
import java.util.Arrays;

/**
 * Splits one standard normal score t off each path of a block with {@link GaussianSteps}.
 *
 * <p>Given the clock and the jumps, step j is normal with a deviation σ(j). The component t of the
 * steps' scores along e(j) ∝ exposure(j) σ(j) is independent of all the rest. The log-return to a
 * date is then intercept + slope × t, where the slope is the sum of e σ up to that date, so a mean
 * over t is a few normal chances. It belongs to one thread.
 */
public final class GaussianDirection {
  /** The work to split one step of one path, where one table step is 1. */
  public static final double STEP_COST = 0.5;

  /** Stands for an infinite score: the chance of a larger one is below 1e-197. */
  public static final double FARTHEST = 30;

  /** From here on the normal cdf rounds to 1. */
  private static final double CERTAIN = 8.3;

  private final double[] exposures;
  private final double[][] intercepts;
  private final double[][] slopes;

  /** Each path's own t, and the slope in t of Σ exposure × step. */
  private double[] scores = new double[0];

  private double[] norms = scores;

  /** Prepares to split off the direction in which Σ exposure × step moves fastest. */
  public GaussianDirection(double[] exposures) {
    this.exposures = exposures;
    this.intercepts = new double[exposures.length][0];
    this.slopes = new double[exposures.length][0];
  }

  /** Turns to a block. */
  public void split(SampleBlock block) {
    GaussianSteps steps = block.gaussianSteps().orElseThrow();
    Paths paths = block.paths();
    int count = block.count();
    if (scores.length < count) {
      scores = new double[count];
      norms = new double[count];
      Arrays.setAll(intercepts, date -> new double[count]);
      Arrays.setAll(slopes, date -> new double[count]);
    }
    Arrays.fill(scores, 0);
    Arrays.fill(norms, 0);
    Arrays.fill(slopes[0], 0);
    for (int date = 0; date < exposures.length; date++) {
      addStep(date, steps.deviations(date), steps.scores(date), count);
    }
    for (int i = 0; i < count; i++) {
      // A clock that stands still leaves sums of 0, and so slopes of 0.
      norms[i] = Math.sqrt(Math.max(norms[i], Double.MIN_NORMAL));
      scores[i] /= norms[i];
    }
    for (int date = 0; date < exposures.length; date++) {
      finish(paths.logReturns(0, date), slopes[date], intercepts[date], count);
    }
  }

  private void addStep(int date, double[] deviations, double[] own, int count) {
    double exposure = exposures[date];
    double[] before = slopes[Math.max(date - 1, 0)];
    double[] sums = slopes[date];
    double[] along = scores;
    double[] squares = norms;
    for (int i = 0; i < count; i++) {
      double share = exposure * deviations[i];
      sums[i] = before[i] + share * deviations[i];
      along[i] += share * own[i];
      squares[i] += share * share;
    }
  }

  private void finish(double[] logReturns, double[] sums, double[] rest, int count) {
    double[] along = scores;
    double[] lengths = norms;
    for (int i = 0; i < count; i++) {
      sums[i] /= lengths[i];
      rest[i] = logReturns[i] - sums[i] * along[i];
    }
  }

  /** Returns the slope in t of a path's log-return to a date. */
  public double slope(int date, int path) {
    return slopes[date][path];
  }

  /** Returns the mean over t of a path's price over the spot. */
  public double meanGrowth(int date, int path) {
    double slope = slopes[date][path];
    return Math.exp(intercepts[date][path] + slope * slope / 2);
  }

  /** Returns the t above which a log-return exceeds a level. No exposure may be negative. */
  public double scoreAt(double logReturn, int date, int path) {
    return moved(0, logReturn - intercepts[date][path], slopes[date][path]);
  }

  /** Returns the t at which Σ exposure × step exceeds its value on the path itself by a change. */
  public double scoreAfter(double change, int path) {
    return moved(scores[path], change, norms[path]);
  }

  /**
   * Returns where a line from a score has risen by a gap, or the farthest score if it never has.
   */
  public static double moved(double score, double gap, double slope) {
    if (!(slope > 0)) {
      return gap > 0 ? FARTHEST : -FARTHEST;
    }
    double end = score + gap / slope;
    return end > FARTHEST ? FARTHEST : end < -FARTHEST ? -FARTHEST : end;
  }

  /** Returns the chance that t lies between two scores; 0 if they are in the wrong order. */
  public static double chance(double from, double to) {
    if (from >= to) {
      return 0;
    }
    // The lower tail keeps the digits of a small chance.
    return from > 0 ? below(-from) - below(-to) : below(to) - below(from);
  }

  private static double below(double score) {
    // A farthest score is still known as such once a slope has been taken from it.
    return score > CERTAIN ? 1 : score < -FARTHEST / 2 ? 0 : FastNormal.cdf(score);
  }
}
