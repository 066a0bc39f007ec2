package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.numerics.special.BlockExp;

/**
 * Loops over a block of paths. Each stands in a method of its own, in the plain form that the JIT
 * vectorises.
 */
public final class BlockArithmetic {
  private BlockArithmetic() {}

  static void addShifted(double[] left, double[] right, double shift, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] + right[i] + shift;
    }
  }

  static void multiply(double[] left, double[] right, double factor, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] * right[i] * factor;
    }
  }

  static void scale(double[] values, double factor, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = values[i] * factor;
    }
  }

  /** Adds a multiple of the values to the sums. */
  public static void addMultiple(double factor, double[] values, double[] sums, int count) {
    for (int i = 0; factor != 0 && i < count; i++) {
      sums[i] += factor * values[i];
    }
  }

  static void replaceBelow(
      double[] choices, double limit, double[] others, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = choices[i] < limit ? others[i] : values[i];
    }
  }

  static void exponentiate(double[] logReturns, double spot, double[] prices, int count) {
    BlockExp.all(logReturns, prices, count);
    scale(prices, spot, prices, count);
  }

  /** Subtracts coefficient × (control − mean) from the values. */
  public static void subtractControl(
      double coefficient, double[] control, double mean, double[] values, int count) {
    if (coefficient != 0) {
      for (int i = 0; i < count; i++) {
        values[i] -= coefficient * (control[i] - mean);
      }
    }
  }
}
