package dev.saltus.api;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Argument checks. Each refuses NaN, and its message names the argument, the value and the rule.
 */
public final class Checks {
  private Checks() {}

  /** Returns {@code value} if it is finite. */
  public static double finite(String name, double value) {
    return Range.any().check(name, value);
  }

  /** Returns {@code value} if it is finite and above 0. */
  public static double positive(String name, double value) {
    return Range.positive().check(name, value);
  }

  /** Returns {@code value} if it is finite and not below 0. */
  public static double nonNegative(String name, double value) {
    return Range.nonNegative().check(name, value);
  }

  /**
   * Refuses a value that breaks a rule.
   *
   * @param rule completes the sentence "name must ...", as in "be below upper (90)"
   */
  public static void require(boolean holds, String name, Object value, String rule) {
    if (!holds) {
      String shown = value instanceof Double number ? text(number) : value.toString();
      String message = name + " must " + rule + ", got " + shown;
      throw value instanceof Double number && number.isNaN()
          ? new NotANumberException(name, message)
          : new InvalidInputException(name, message);
    }
  }

  /** Returns a number as a message shows it: in full, with no trailing ".0", in any locale. */
  public static String text(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  /** Returns a number to three digits, for a message that reports an estimate. */
  public static String rounded(double value) {
    return text(
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
            : value);
  }
}
