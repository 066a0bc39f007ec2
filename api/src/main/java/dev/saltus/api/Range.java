package dev.saltus.api;

/**
 * The interval in which a parameter must lie. An infinite end is always excluded.
 *
 * @param lower the lower end, or negative infinity
 * @param includesLower whether the lower end is allowed
 * @param upper the upper end, or positive infinity
 * @param includesUpper whether the upper end is allowed
 */
public record Range(double lower, boolean includesLower, double upper, boolean includesUpper) {
  /** Returns the range of all finite numbers. */
  public static Range any() {
    return open(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns (0, ∞). */
  public static Range positive() {
    return above(0);
  }

  /** Returns [0, ∞). */
  public static Range nonNegative() {
    return atLeast(0);
  }

  /** Returns (lower, ∞). */
  public static Range above(double lower) {
    return open(lower, Double.POSITIVE_INFINITY);
  }

  /** Returns [lower, ∞). */
  public static Range atLeast(double lower) {
    return new Range(lower, true, Double.POSITIVE_INFINITY, false);
  }

  /** Returns (−∞, upper). */
  public static Range below(double upper) {
    return open(Double.NEGATIVE_INFINITY, upper);
  }

  /** Returns (lower, upper). */
  public static Range open(double lower, double upper) {
    return new Range(lower, false, upper, false);
  }

  /** Returns [lower, upper]. */
  public static Range closed(double lower, double upper) {
    return new Range(lower, true, upper, true);
  }

  /** Returns whether the value is finite and inside. */
  public boolean contains(double value) {
    return Double.isFinite(value)
        && (includesLower ? value >= lower : value > lower)
        && (includesUpper ? value <= upper : value < upper);
  }

  /** Returns {@code value} if it is inside, and otherwise refuses it under the given name. */
  public double check(String name, double value) {
    if (!contains(value)) {
      Checks.require(false, name, value, "be " + this);
    }
    return value;
  }

  /** Returns the rule in words, such as "above 0" or "in (0, 2]". */
  @Override
  public String toString() {
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return "a finite number";
    }
    if (Double.isInfinite(upper)) {
      return (includesLower ? "at least " : "above ") + Checks.text(lower);
    }
    if (Double.isInfinite(lower)) {
      return (includesUpper ? "at most " : "below ") + Checks.text(upper);
    }
    return (includesLower ? "in [" : "in (")
        + Checks.text(lower)
        + ", "
        + Checks.text(upper)
        + (includesUpper ? "]" : ")");
  }
}
