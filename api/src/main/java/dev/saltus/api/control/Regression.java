package dev.saltus.api.control;

import dev.saltus.api.Experimental;
import dev.saltus.api.plugin.ExtensionPoint;

/** Chooses the controls to keep, and their coefficients, from a pilot. Immutable. */
@Experimental
@ExtensionPoint("regression")
@FunctionalInterface
public interface Regression {
  /**
   * Returns the coefficient of each control; 0 drops it.
   *
   * @param covariance the sample covariances of the controls and, in the last row and column, of
   *     the payoff; it may be singular
   * @param samples the size of the pilot
   */
  double[] fit(double[][] covariance, long samples);
}
