package dev.saltus.inverters.internal.searchfree;

/** Polynomial interpolation at the zeros of a Chebyshev polynomial, on [−1, 1]. Immutable. */
final class ChebyshevRule {
  private final int size;

  /** cos(πm / 2n) for m below 4n. */
  private final double[] cosines;

  ChebyshevRule(int size) {
    this.size = size;
    this.cosines = new double[4 * size];
    for (int m = 0; m < cosines.length; m++) {
      cosines[m] = Math.cos(Math.PI * m / (2 * size));
    }
  }

  int size() {
    return size;
  }

  /** Returns a node; they fall from near 1 to near −1. */
  double node(int j) {
    return cosines[2 * j + 1];
  }

  /** Returns the coefficients of T₀, T₁, ... from the values at the nodes. */
  double[] series(double[] values) {
    double[] series = new double[size];
    double level = values[size / 2];
    for (int k = 0; k < size; k++) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        sum += (values[j] - level) * cosines[k * (2 * j + 1) % cosines.length];
      }
      series[k] = k == 0 ? level + sum / size : 2 * sum / size;
    }
    return series;
  }

  /** Returns an estimate, on the high side, of what a converging series leaves out. */
  static double remainder(double[] series) {
    int n = series.length;
    return Math.abs(series[n - 1]) + Math.abs(series[n - 2]) + 0.25 * Math.abs(series[n - 3]);
  }

  /** Returns the same polynomial in powers of t, which is safe when the series falls fast. */
  double[] powers(double[] series) {
    double[] powers = new double[size];
    double[] previous = new double[size + 1];
    double[] current = new double[size + 1];
    current[0] = 1;
    for (int k = 0; k < size; k++) {
      for (int i = 0; i <= k; i++) {
        powers[i] += series[k] * current[i];
      }
      for (int i = 0; i <= k + 1; i++) {
        previous[i] = (i == 0 ? 0 : (k == 0 ? 1 : 2) * current[i - 1]) - previous[i];
      }
      double[] next = previous;
      previous = current;
      current = next;
    }
    return powers;
  }
}
