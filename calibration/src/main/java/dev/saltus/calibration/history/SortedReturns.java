package dev.saltus.calibration.history;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** Returns in rising order, with what a fit needs to know of them. */
final class SortedReturns {
  /** How many times denser than its neighbourhood a law may be at a repeated value. */
  private static final double SHARPEST = 3;

  private final double[] sorted;
  private final double scale;
  private final Map<Integer, Double> ceilings = new LinkedHashMap<>();

  SortedReturns(Returns returns) {
    this.sorted = returns.values();
    Arrays.sort(sorted);
    double median = median();
    this.scale =
        Math.sqrt(Math.PI / 2)
            * Arrays.stream(sorted).map(value -> Math.abs(value - median)).average().orElseThrow();
    for (int first = 0, end = 1; first < sorted.length; first = end++) {
      while (end < sorted.length && sorted[end] == sorted[first]) {
        end++;
      }
      if (end - first > 1) {
        ceilings.put(first, Math.log(SHARPEST * densityAround(first, end)));
      }
    }
  }

  int size() {
    return sorted.length;
  }

  double value(int rank) {
    return sorted[rank];
  }

  double median() {
    return sorted[sorted.length / 2];
  }

  /** Returns the mean absolute deviation, scaled to a normal law's standard deviation. */
  double scale() {
    return scale;
  }

  /** Returns the empirical characteristic function about the median. */
  Complex characteristicFunction(double u) {
    double median = median();
    return Complex.ofCartesian(
        Arrays.stream(sorted).map(value -> Math.cos(u * (value - median))).average().orElseThrow(),
        Arrays.stream(sorted).map(value -> Math.sin(u * (value - median))).average().orElseThrow());
  }

  /** Returns the value with the most others close to it. */
  double mode() {
    int half = neighbours() / 2;
    return sorted[
        IntStream.range(half, sorted.length - half)
            .boxed()
            .min(Comparator.comparingDouble(i -> sorted[i + half] - sorted[i - half]))
            .orElseThrow()];
  }

  /** Returns the distinct values among those whose ranks are nearest a point's. */
  DoubleStream around(double point, int eachSide) {
    int rank = Math.abs(Arrays.binarySearch(sorted, point) + 1);
    return Arrays.stream(
            sorted, Math.max(0, rank - eachSide), Math.min(sorted.length, rank + eachSide))
        .distinct();
  }

  /**
   * Returns a repeated value at which the log-densities come within a margin of a spike: a peak
   * that the returns around the value do not support.
   */
  OptionalDouble spike(double[] logDensities, double margin) {
    return ceilings.entrySet().stream()
        .filter(ceiling -> logDensities[ceiling.getKey()] > ceiling.getValue() - margin)
        .mapToDouble(ceiling -> sorted[ceiling.getKey()])
        .findFirst();
  }

  private int neighbours() {
    return Math.max(5, (int) Math.sqrt(sorted.length));
  }

  /** Estimates the density around a run of equal values from the nearest others. */
  private double densityAround(int first, int end) {
    int below = first - 1;
    int above = end;
    double reach = 0;
    int count = 0;
    while (below >= 0 || above < sorted.length) {
      double left = below < 0 ? Double.POSITIVE_INFINITY : sorted[first] - sorted[below];
      double right =
          above == sorted.length ? Double.POSITIVE_INFINITY : sorted[above] - sorted[first];
      // Rounded returns come in lumps, each of which counts whole.
      if (count >= neighbours() && Math.min(left, right) > reach * (1 + 1e-6)) {
        break;
      }
      reach = Math.min(left, right);
      count++;
      if (left < right) {
        below--;
      } else {
        above++;
      }
    }
    // In a thin tail the nearest others are far away, and any law is denser than they suggest.
    return Math.max(count / (2 * reach * sorted.length), 1 / scale);
  }
}
