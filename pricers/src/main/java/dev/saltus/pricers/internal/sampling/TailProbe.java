package dev.saltus.pricers.internal.sampling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * How large an integrand gets on paths too rare for a run to meet. The probe's paths are pushed
 * into the tails, and each carries a weight that restores its chance.
 *
 * <p>Controls can leave a residual that is tiny on nearly all paths and large on a few. A run that
 * has met none of those looks converged, and nothing in its own sample says otherwise.
 */
public final class TailProbe {
  /** An event that a run should have met this often has been met, in all but one run of 3,000. */
  private static final double SURELY_MET = 8;

  /**
   * One path of the probe may have met by luck what a run has not, so it counts for at most this
   * share of a run's path.
   */
  private static final double LONE_PATH = 0.5;

  /**
   * A size by which a run is planned rests on at least this many paths, and not on one that was
   * lucky.
   */
  private static final double WITNESSES = 8;

  /** A value beyond this is an overflow far out in a tail, and no fault of the contract. */
  private static final double OVERFLOW = 1e100;

  private final double[][] values;
  private final double[] chances;
  private final Map<Integer, double[][]> ranked = new HashMap<>();

  /**
   * Runs the probe. The evaluator takes the uniforms of the steps as they are, with no
   * construction.
   */
  public TailProbe(Integrand integrand, Integrand.Evaluator evaluator, TailPush push, long seed) {
    int outputs = integrand.outputs();
    double[][] own = new double[outputs][integrand.batch()];
    Integrand.Evaluator pushed =
        (uniforms, count, key, out) -> {
          push.apply(uniforms, new SplittableRandom(key), out[outputs]);
          evaluator.evaluate(uniforms, count, key, own);
          for (int output = 0; output < outputs; output++) {
            double[] from = own[output];
            Arrays.setAll(out[output], i -> Math.abs(from[i]) < OVERFLOW ? from[i] : 0);
          }
        };
    this.values =
        new SampledColumns(~seed, push.size())
            .draw(pushed, integrand.batch(), integrand.dimensions(), 0, outputs + 1, "the probe");
    this.chances = values[outputs];
  }

  /**
   * Returns the mean distance from {@code centre} over the outermost paths of a given total chance.
   */
  double size(int output, double centre, double chance) {
    return excess(ranked(output, centre), chance, chance, 0) / chance;
  }

  /** Returns the same before there is a sample, from the probe's own mean. */
  public double size(int output, double chance) {
    double[] column = values[output];
    double mean =
        IntStream.range(0, column.length).mapToDouble(i -> chances[i] * column[i]).sum()
            / Arrays.stream(chances).sum();
    return excess(rank(column, mean), chance, chance / WITNESSES, 0) / chance;
  }

  /** Returns the part of the mean distance that lies beyond a sample's farthest value. */
  double missedMean(int output, Tally sample) {
    double one = 1.0 / (double) sample.count();
    return excess(
        ranked(output, sample.mean()), SURELY_MET * one, LONE_PATH * one, sample.farthest());
  }

  /** The first mean of a sample is close enough to all later ones. */
  private double[][] ranked(int output, double centre) {
    return ranked.computeIfAbsent(output, unused -> rank(values[output], centre));
  }

  private static double excess(double[][] paths, double chance, double mostEach, double beyond) {
    double left = chance;
    double sum = 0;
    for (int i = 0; i < paths.length && left > 0 && paths[i][0] > beyond; i++) {
      double share = Math.min(Math.min(left, mostEach), paths[i][1]);
      sum += share * (paths[i][0] - beyond);
      left -= share;
    }
    return sum;
  }

  /** Returns each path's distance and chance, the furthest first. */
  private double[][] rank(double[] column, double centre) {
    double[][] paths = new double[chances.length][];
    Arrays.setAll(paths, i -> new double[] {Math.abs(column[i] - centre), chances[i]});
    Arrays.sort(paths, (a, b) -> Double.compare(b[0], a[0]));
    return paths;
  }
}
