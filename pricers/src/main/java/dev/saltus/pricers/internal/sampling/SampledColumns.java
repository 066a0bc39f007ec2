package dev.saltus.pricers.internal.sampling;

import dev.saltus.api.PricingException;
import dev.saltus.api.sampling.StreamRequest;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Functions on the points of a pilot, each kept whole as a column, and the moments of those
 * columns.
 */
public final class SampledColumns {
  /** A stream that no run and no trial uses. */
  private static final long STREAM = Long.MIN_VALUE;

  private final StreamRequest stream;
  private final int size;
  private final IdentityHashMap<double[], Tally> tallies = new IdentityHashMap<>();

  /** By pair of columns; a list of arrays compares them by identity. */
  private final Map<List<double[]>, Double> covariances = new HashMap<>();

  public SampledColumns(long seed, int size) {
    this.stream = StreamRequest.of(seed, STREAM, 0);
    this.size = size;
  }

  /** Returns a uniform strictly inside (0, 1) whose mirror image is exact. */
  public static double uniform(SplittableRandom random) {
    return ((double) (random.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  public int size() {
    return size;
  }

  /**
   * Returns a column for each output. Every call sees the same points, however many extra
   * coordinates it takes.
   *
   * @param name of what is evaluated, for a message
   */
  public double[][] draw(
      Integrand.Evaluator evaluator,
      int batch,
      int dimensions,
      int extras,
      int outputs,
      String name) {
    SplittableRandom forPaths = new SplittableRandom(stream.key());
    double[][] uniforms = new double[dimensions + extras][batch];
    double[][] out = new double[outputs][batch];
    double[][] columns = new double[outputs][size];
    for (int first = 0; first < size; first += batch) {
      SplittableRandom forExtras = new SplittableRandom(stream.key(~first));
      for (int d = 0; d < uniforms.length; d++) {
        fill(uniforms[d], d < dimensions ? forPaths : forExtras);
      }
      evaluator.evaluate(uniforms, batch, stream.key(first), out);
      for (int output = 0; output < outputs; output++) {
        System.arraycopy(out[output], 0, columns[output], first, batch);
      }
    }
    for (double[] column : columns) {
      if (!Double.isFinite(tally(column).variance())) {
        throw new PricingException(name + " gave NaN or an infinite value on a path");
      }
    }
    return columns;
  }

  private static void fill(double[] coordinate, SplittableRandom random) {
    for (int i = 0; i < coordinate.length; i++) {
      coordinate[i] = uniform(random);
    }
  }

  public Tally tally(double[] column) {
    return tallies.computeIfAbsent(column, unused -> new Tally().add(column, size));
  }

  /**
   * Returns the covariances of some columns. One whose deviation is within its noise counts as
   * constant: a regression would magnify its rounding errors, which have no mean of 0, into a wrong
   * result.
   */
  public double[][] covariance(List<double[]> columns, IntToDoubleFunction noise) {
    int[] varying =
        IntStream.range(0, columns.size())
            .filter(i -> Math.sqrt(tally(columns.get(i)).variance()) > noise.applyAsDouble(i))
            .toArray();
    double[][] covariance = new double[columns.size()][columns.size()];
    for (int i : varying) {
      for (int j : varying) {
        List<double[]> pair = List.of(columns.get(Math.max(i, j)), columns.get(Math.min(i, j)));
        covariance[i][j] =
            covariances.computeIfAbsent(pair, key -> covariance(key.get(0), key.get(1)));
      }
    }
    return covariance;
  }

  private double covariance(double[] left, double[] right) {
    double leftMean = tally(left).mean();
    double rightMean = tally(right).mean();
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += (left[i] - leftMean) * (right[i] - rightMean);
    }
    return sum / (size - 1);
  }
}
