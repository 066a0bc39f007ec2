package dev.saltus.api.inversion;

/** A computed distribution function, of x measured from the law's shift. Safe to share. */
public interface Cdf {
  /** Returns P(X ≤ x). */
  double below(double x);

  /** Returns P(X > x); implementations keep its digits in the right tail where they can. */
  default double above(double x) {
    return 1 - below(x);
  }

  /** Returns {@link #below} at {@code count} points from {@code start} on, {@code step} apart. */
  default double[] grid(double start, double step, int count) {
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = below(start + k * step);
    }
    return values;
  }

  /** Returns the density at x of the law's continuous part. */
  double density(double x);

  /** Returns the x at which the cdf reaches p, for p in (0, 1). */
  double quantile(double p);

  /** Returns a bound on the absolute error of {@link #below} and {@link #above}, at every x. */
  double errorBound();
}
