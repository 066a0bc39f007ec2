package dev.saltus.api.inversion;

/** A fast quantile function and its inverse, of x measured from the law's shift. Immutable. */
public interface QuantileTable {
  /** Returns the quantile of u, for u in [0, 1]; it is finite at both ends. */
  double quantile(double u);

  /** Sets x to the quantile of u, and growth to exp(x), for the first {@code count} entries. */
  void quantiles(double[] u, double[] x, double[] growth, int count);

  /** Returns the probability of a tabulated draw at or below x, which may be infinite. */
  double cdf(double x);

  /**
   * Returns a bound ε on the table's error: each draw is within ε in u, or else within ε standard
   * deviations in x, and the mean of exp(x) is within ε of its own size.
   */
  double errorBound();
}
