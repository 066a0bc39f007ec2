package dev.saltus.variancereduction.basket;

import java.util.Arrays;

/** Loops over the paths of a block, kept small so that the compiler vectorises them. */
final class RowArithmetic {
  private RowArithmetic() {}

  static void addMultiple(double factor, double[] values, double[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += factor * values[i];
    }
  }

  /** Moves each level by factor × value + drift. */
  static void advance(double factor, double[] values, double drift, double[] levels, int count) {
    for (int i = 0; i < count; i++) {
      levels[i] += factor * values[i] + drift;
    }
  }

  /** Raises each peak to factor × value + offset, where that is higher. */
  static void raise(double factor, double[] values, double offset, double[] peaks, int count) {
    for (int i = 0; i < count; i++) {
      peaks[i] = Math.max(peaks[i], factor * values[i] + offset);
    }
  }

  /** Returns a row of at least {@code count} zeros: the given one, if it is long enough. */
  static double[] zeroed(double[] row, int count) {
    if (row.length < count) {
      return new double[count];
    }
    Arrays.fill(row, 0, count, 0);
    return row;
  }
}
