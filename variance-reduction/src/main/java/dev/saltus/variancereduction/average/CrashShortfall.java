package dev.saltus.variancereduction.average;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Weights;
import dev.saltus.numerics.law.LogReturnSum;
import dev.saltus.numerics.law.Moments;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The part of a {@link RedrawnShortfall} that comes from one deep fall. After a crash the mean of
 * the log-prices is far below the log of the mean price, so a few paths in ten thousand would carry
 * most of the variance.
 *
 * <p>The shortfall is split by the step with the least uniform, leaving aside the step that the
 * first estimate draws again. Where that uniform is not in the tail, the first estimate stands. For
 * the rest, each path picks a step at random, draws it again from the falls that make a shortfall
 * and are the path's least, and weighs it by their chance. So every path carries a small share of
 * the crashes. Immutable.
 */
final class CrashShortfall {
  /**
   * The mean number of a path's steps that lie in the tail. From a quarter to four, it changes the
   * variance little.
   */
  private static final double STEPS_IN_TAIL = 1;

  // A crash is a fall of the log-price by this much, and by this many widths of Y, which no
  // diffusion makes in one step.
  private static final double CRASH_FALL = 0.5;
  private static final double CRASH_WIDTHS = 4;

  /**
   * Crashes that are rarer than this over the whole contract add less variance than the rest of the
   * shortfall has.
   */
  private static final double LEAST_CRASH_CHANCE = 1e-3;

  private final Weights weights;
  private final int[] dates;
  private final QuantileTable[] tables;
  private final double[] exposures;
  private final double tail;

  private CrashShortfall(
      SimulationRequest request, GeometricProxy proxy, LogReturnSum law, int[] dates) {
    this.weights = proxy.average().weights();
    this.dates = dates;
    this.tables =
        Arrays.stream(dates)
            .mapToObj(date -> request.table(date, 0).orElseThrow())
            .toArray(QuantileTable[]::new);
    this.exposures = Arrays.stream(dates).mapToDouble(date -> law.exposure(date, 0)).toArray();
    this.tail = STEPS_IN_TAIL / dates.length;
  }

  /**
   * Returns the estimate for an average of one asset that can crash, beside the one on a given
   * date's step.
   */
  static Optional<CrashShortfall> of(
      SimulationRequest request, GeometricProxy proxy, LogReturnSum law, int redrawnDate) {
    if (!request.increments().isOneFactor() || proxy.hasWeights(-1)) {
      return Optional.empty();
    }
    int[] dates =
        IntStream.range(0, request.increments().dates())
            .filter(
                date ->
                    date != redrawnDate
                        && law.exposure(date, 0) > 0
                        && request.table(date, 0).isPresent())
            .toArray();
    double deepest =
        Arrays.stream(dates)
            .mapToDouble(
                date ->
                    -request
                        .table(date, 0)
                        .orElseThrow()
                        .quantile(LEAST_CRASH_CHANCE / dates.length))
            .max()
            .orElse(0);
    return deepest > CRASH_FALL && deepest > CRASH_WIDTHS * Moments.of(law).width()
        ? Optional.of(new CrashShortfall(request, proxy, law, dates))
        : Optional.empty();
  }

  double cost() {
    return 20 + 0.4 * dates.length;
  }

  /**
   * Replaces the first estimate on each path by the one that is split.
   *
   * @param slot the first of the paths' scratch slots that are free
   */
  void refine(
      SampleBlock block,
      double[] levels,
      double[] proxies,
      double strike,
      double threshold,
      int slot,
      double[] estimates) {
    Paths paths = block.paths();
    double[] picks = paths.scratch(slot);
    double[] leastOthers = paths.scratch(slot + 1);
    double[] ownUniforms = paths.scratch(slot + 2);
    double[] moving = paths.scratch(slot + 3);
    // One uniform picks the step and then draws it, so a Greek's paths take as many whether or not
    // they can crash.
    double[] choices = block.extraUniforms(0);
    for (int i = 0; i < paths.count(); i++) {
      picks[i] = Math.min(Math.floor(choices[i] * dates.length), dates.length - 1);
    }
    scanUniforms(block, picks, leastOthers, ownUniforms);
    sumFromPicks(paths, picks, moving);

    for (int i = 0; i < paths.count(); i++) {
      if (Math.min(leastOthers[i], ownUniforms[i]) < tail) {
        estimates[i] = 0;
      }
      int pick = (int) picks[i];
      QuantileTable table = tables[pick];
      double step = table.quantile(ownUniforms[i]);
      double needed = strike - (levels[i] - moving[i]);
      double atThreshold = table.cdf(step + (threshold - proxies[i]) / exposures[pick]);
      double atStrike = needed > 0 ? table.cdf(step + Math.log(needed / moving[i])) : 0;
      double from = Math.min(atThreshold, atStrike);
      double chance = Math.min(Math.max(atThreshold, atStrike), leastOthers[i]) - from;
      if (chance > 0) {
        double redrawn = table.quantile(from + (choices[i] * dates.length - pick) * chance);
        estimates[i] +=
            dates.length * chance * Math.abs(moving[i] * Math.exp(redrawn - step) - needed);
      }
    }
  }

  /**
   * Finds each picked step's uniform, and the least of the other steps' and the end of the tail.
   */
  private void scanUniforms(
      SampleBlock block, double[] picks, double[] leastOthers, double[] ownUniforms) {
    Arrays.fill(leastOthers, 0, block.count(), tail);
    for (int k = 0; k < dates.length; k++) {
      double[] uniforms = block.uniforms(dates[k], 0);
      for (int i = 0; i < block.count(); i++) {
        if (picks[i] == k) {
          ownUniforms[i] = uniforms[i];
        } else if (uniforms[i] < leastOthers[i]) {
          leastOthers[i] = uniforms[i];
        }
      }
    }
  }

  /** Writes the part of the average that moves with each picked step: that from its date on. */
  private void sumFromPicks(Paths paths, double[] picks, double[] moving) {
    Arrays.fill(moving, 0, paths.count(), 0);
    int reached = -1;
    for (int date = dates[0]; date < weights.dates(); date++) {
      if (reached + 1 < dates.length && dates[reached + 1] == date) {
        reached++;
      }
      double weight = weights.on(0, date);
      double[] prices = paths.prices(0, date);
      for (int i = 0; i < paths.count(); i++) {
        moving[i] += picks[i] <= reached ? weight * prices[i] : 0;
      }
    }
  }
}
