package dev.saltus.numerics.contour;

/**
 * A computed number.
 *
 * @param value the number
 * @param error a bound on its distance from the true one
 */
public record Approximation(double value, double error) {
  /** Returns a number that has no error. */
  public static Approximation exact(double value) {
    return new Approximation(value, 0);
  }

  /** Returns the sum with a constant, allowing for the rounding of both. */
  public Approximation plus(double constant) {
    return constant == 0
        ? this
        : new Approximation(
            value + constant, error + Math.ulp(Math.abs(value) + Math.abs(constant)));
  }

  /** Returns the product with a constant. */
  public Approximation times(double factor) {
    return new Approximation(value * factor, error * Math.abs(factor));
  }

  /** Returns the nearest value in a range that is known to hold the true one. */
  public Approximation within(double lowest, double highest) {
    return new Approximation(Math.max(lowest, Math.min(highest, value)), error);
  }
}
