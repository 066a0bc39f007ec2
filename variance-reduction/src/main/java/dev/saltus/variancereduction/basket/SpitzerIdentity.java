package dev.saltus.variancereduction.basket;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The peak M = max(0, Y₁, ..., Yₙ) of a random walk with independent, identically distributed
 * steps, from the positive parts of the walk's single points. Entry k − 1 of an array is for Yₖ.
 */
final class SpitzerIdentity {
  private SpitzerIdentity() {}

  /** Returns E[M] = Σ E[Yₖ⁺] / k. */
  static double mean(double[] positiveParts) {
    return IntStream.range(0, positiveParts.length)
        .mapToDouble(k -> positiveParts[k] / (k + 1))
        .sum();
  }

  /**
   * Returns E[exp(aM)], given eₖ = E[exp(aYₖ⁺)] − 1.
   *
   * <p>This is Öhgren's recursion for the rise rₙ of that mean with step n, n rₙ = Σ eₖ rₙ₋ₖ with
   * r₀ = 1, which loses fewer digits than the one for the mean itself.
   */
  static double exponentialMean(double[] excesses) {
    double[] rises = new double[excesses.length + 1];
    rises[0] = 1;
    for (int n = 1; n < rises.length; n++) {
      double sum = 0;
      for (int k = 1; k <= n; k++) {
        sum += excesses[k - 1] * rises[n - k];
      }
      rises[n] = sum / n;
    }
    return Arrays.stream(rises).sum();
  }

  /** Returns the work of {@link #exponentialMean}. */
  static double cost(int steps) {
    return 2 * UnitCosts.PASS * steps * steps;
  }
}
