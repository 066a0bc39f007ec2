package dev.saltus.pricers.internal.limit;

/**
 * How a dated price nears its limit as the step Δ shrinks: by multiples of Δ to given powers, the
 * largest term first. A power that is listed twice stands for Δ^p log Δ and Δ^p.
 */
public final class ErrorExpansion {
  private final double[] powers;

  private ErrorExpansion(double[] powers) {
    this.powers = powers;
  }

  /** Returns the expansion in powers above 0 that never fall. */
  public static ErrorExpansion of(double... powers) {
    return new ErrorExpansion(powers.clone());
  }

  /** Returns the power of the largest term. */
  public double leadingPower() {
    return powers[0];
  }

  /** Returns how many terms there are. */
  public int terms() {
    return powers.length;
  }

  /**
   * Returns the weights that remove the first terms from the prices on one more rung than that, the
   * coarsest first. This is Richardson's rule: each pass over neighbouring rungs removes one power,
   * and turns its multiple of log Δ into a plain power for the next pass.
   *
   * @param ratio of the step on one rung to that on the next
   */
  public double[] weights(int removed, double ratio) {
    double[] weights = new double[removed + 1];
    weights[0] = 1;
    for (int term = 0; term < removed; term++) {
      double gain = Math.pow(ratio, powers[term]);
      for (int rung = term + 1; rung >= 0; rung--) {
        weights[rung] = ((rung > 0 ? gain * weights[rung - 1] : 0) - weights[rung]) / (gain - 1);
      }
    }
    return weights;
  }
}
