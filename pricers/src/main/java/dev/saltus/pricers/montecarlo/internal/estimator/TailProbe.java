package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.pricers.internal.sampling.Integrand;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * How large an integrand gets on paths too rare for a run to meet. Under a Lévy model those are
 * mostly paths with one large jump, so each path of the probe has one uniform pushed far into a
 * tail, and carries a weight that restores its chance.
 *
 * <p>Controls can leave a residual that is tiny on nearly all paths and large on a few. A run that
 * has met none of those looks converged, and nothing in its own sample says otherwise.
 */
final class TailProbe {
  /** As many paths as the smallest pilot, so that the probe is never the larger cost. */
  private static final int SIZE = 1024;

  /** The pushed uniform's distance from its end is log-uniform between this and one half. */
  private static final double NEAREST = 0x1p-32;

  private static final double LOG_RANGE = Math.log(0.5 / NEAREST);

  private final double[][] values;
  private final double[] weights;
  private final Map<Integer, double[][]> ranked = new HashMap<>();

  /**
   * Runs the probe.
   *
   * @param pathDimensions how many of the first coordinates drive steps, one to one
   */
  TailProbe(Integrand integrand, Integrand.Evaluator evaluator, int pathDimensions, long seed) {
    int outputs = integrand.outputs();
    double[][] own = new double[outputs][integrand.batch()];
    Integrand.Evaluator pushed =
        (uniforms, count, key, out) -> {
          push(uniforms, pathDimensions, new SplittableRandom(key), out[outputs]);
          evaluator.evaluate(uniforms, count, key, own);
          for (int output = 0; output < outputs; output++) {
            double[] from = own[output];
            // An overflow this far out is no fault of the contract.
            Arrays.setAll(out[output], i -> Math.abs(from[i]) < 1e100 ? from[i] : 0);
          }
        };
    this.values =
        new SampledColumns(~seed, SIZE)
            .draw(pushed, integrand.batch(), integrand.dimensions(), 0, outputs + 1, "the probe");
    this.weights = values[outputs];
  }

  /**
   * Pushes one coordinate of each point, and writes the point's chance: 1 / (size × its density).
   */
  private static void push(
      double[][] uniforms, int dimensions, SplittableRandom random, double[] chances) {
    Arrays.fill(chances, 0);
    for (int i = 0; i < chances.length; i++) {
      double distance = 0.5 * Math.exp(-LOG_RANGE * random.nextDouble());
      uniforms[random.nextInt(dimensions)][i] = random.nextBoolean() ? distance : 1 - distance;
    }
    for (int d = 0; d < dimensions; d++) {
      double[] coordinate = uniforms[d];
      for (int i = 0; i < chances.length; i++) {
        chances[i] += 1 / (0.5 - Math.abs(coordinate[i] - 0.5));
      }
    }
    Arrays.setAll(chances, i -> 2 * LOG_RANGE * dimensions / (SIZE * chances[i]));
  }

  /**
   * Returns the mean distance from {@code centre} over the outermost paths of a given total chance.
   */
  double size(int output, double centre, double chance) {
    double[][] paths = ranked.computeIfAbsent(output, unused -> rank(values[output], centre));
    double left = chance;
    double sum = 0;
    for (int i = 0; i < paths.length && left > 0; i++) {
      double share = Math.min(left, paths[i][1]);
      sum += share * paths[i][0];
      left -= share;
    }
    return sum / chance;
  }

  /** Returns each path's distance and chance, the furthest first. */
  private double[][] rank(double[] column, double centre) {
    double[][] paths = new double[SIZE][];
    Arrays.setAll(paths, i -> new double[] {Math.abs(column[i] - centre), weights[i]});
    Arrays.sort(paths, (a, b) -> Double.compare(b[0], a[0]));
    return paths;
  }
}
