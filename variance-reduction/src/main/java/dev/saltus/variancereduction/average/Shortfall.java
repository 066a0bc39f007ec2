package dev.saltus.variancereduction.average;

import dev.saltus.api.control.SampleBlock;

/**
 * An estimate of (L − K)⁺ − (L − K) 1{Y > γ}, by which a lower bound falls short of its call, with
 * the same mean and far less variance. Immutable.
 */
interface Shortfall {
  /** Returns an evaluator for one thread. */
  Evaluator evaluator();

  /** Returns the work for one path and one strike, where one table step is 1. */
  double cost();

  /** Returns how many uniforms it takes beyond the path's own. */
  int extraDimensions();

  /** Computes the estimate on blocks of paths. */
  @FunctionalInterface
  interface Evaluator {
    /** Writes the estimate for each path, given its L and its Y; the threshold is for that Y. */
    void estimate(
        SampleBlock block,
        double[] levels,
        double[] proxies,
        double strike,
        double threshold,
        double[] out);
  }
}
