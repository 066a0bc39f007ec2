package dev.saltus.api.model;

import dev.saltus.api.Checks;

/**
 * The open interval of real z for which E[exp(zX)] is finite. The characteristic function φ(u) is
 * then analytic for −Im u in it. An end may be infinite, or 0 on a side with a power tail.
 *
 * @param lower at most 0; −G for CGMY
 * @param upper at least 0; M for CGMY
 */
public record Strip(double lower, double upper) {
  /** The strip of a law with all exponential moments. */
  public static final Strip ALL = new Strip(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The strip of a law with no exponential moment. */
  public static final Strip NONE = new Strip(0, 0);

  /** Checks that the ends enclose 0. */
  public Strip {
    Checks.require(lower <= 0, "strip", lower, "start at or below 0");
    Checks.require(upper >= 0, "strip", upper, "end at or above 0");
  }

  /** Returns whether E[exp(zX)] is finite; it always is at 0. */
  public boolean contains(double z) {
    return z == 0 || (z > lower && z < upper);
  }

  /** Returns the strip of a sum of independent variables with this strip and the other. */
  public Strip intersect(Strip other) {
    return new Strip(Math.max(lower, other.lower), Math.min(upper, other.upper));
  }

  /** Returns the strip of {@code factor} times X. */
  public Strip scaled(double factor) {
    if (factor == 0) {
      return ALL;
    }
    return factor > 0
        ? new Strip(lower / factor, upper / factor)
        : new Strip(upper / factor, lower / factor);
  }

  /** Returns the strip of the law weighted by exp(θx), for θ inside this strip. */
  public Strip tilted(double theta) {
    return new Strip(lower - theta, upper - theta);
  }
}
