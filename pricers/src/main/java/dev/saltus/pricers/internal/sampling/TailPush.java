package dev.saltus.pricers.internal.sampling;

import dev.saltus.api.path.PathGenerator;
import dev.saltus.numerics.table.FastNormal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A way for a {@link TailProbe} to send its points into the tails. */
public interface TailPush {
  /** Returns the number of points: a multiple of any batch. */
  int size();

  /** Moves a batch of points, and writes the chance of each: 1 / (size × its density). */
  void apply(double[][] uniforms, SplittableRandom random, double[] chances);

  /** Pushes one coordinate far out. Under a Lévy model most rare paths have one large jump. */
  record OneStep(int dimensions) implements TailPush {
    /** The pushed uniform's distance from its end is log-uniform between this and one half. */
    private static final double NEAREST = 0x1p-32;

    private static final double LOG_RANGE = Math.log(0.5 / NEAREST);

    @Override
    public int size() {
      return 1024;
    }

    @Override
    public void apply(double[][] uniforms, SplittableRandom random, double[] chances) {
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
      Arrays.setAll(chances, i -> 2 * LOG_RANGE * dimensions / (size() * chances[i]));
    }
  }

  /**
   * Leans all steps of one factor, or of every factor, to one side. That reaches a far barrier by
   * many ordinary steps, as a diffusion does.
   */
  final class WholePath implements TailPush {
    /**
     * The moves of the sum of the steps' normal scores, in its deviations; they cover chances from
     * 1e-1 to 1e-7.
     */
    private static final double[] LEANS = {-4, -2.5, 2.5, 4};

    private final List<int[]> groups = new ArrayList<>();

    public WholePath(PathGenerator generator) {
      int[][] series = generator.stepCoordinates();
      groups.add(IntStream.range(0, generator.dimensions()).toArray());
      if (series.length > 1) {
        groups.addAll(List.of(series));
      }
    }

    @Override
    public int size() {
      return 512;
    }

    @Override
    public void apply(double[][] uniforms, SplittableRandom random, double[] chances) {
      double[] scores = new double[groups.get(0).length];
      for (int i = 0; i < chances.length; i++) {
        for (int d = 0; d < scores.length; d++) {
          scores[d] = FastNormal.quantile(uniforms[d][i]);
        }
        int[] leant = groups.get(random.nextInt(groups.size()));
        double shift = LEANS[random.nextInt(LEANS.length)] / Math.sqrt(leant.length);
        for (int d : leant) {
          scores[d] += shift;
          uniforms[d][i] = Math.min(FastNormal.cdf(scores[d]), Math.nextDown(1.0));
        }
        chances[i] = 1 / (size() * density(scores));
      }
    }

    private double density(double[] scores) {
      double total = 0;
      for (int[] group : groups) {
        double sum = 0;
        for (int d : group) {
          sum += scores[d];
        }
        for (double lean : LEANS) {
          total += Math.exp(lean * (sum / Math.sqrt(group.length) - lean / 2));
        }
      }
      return total / (groups.size() * LEANS.length);
    }
  }
}
