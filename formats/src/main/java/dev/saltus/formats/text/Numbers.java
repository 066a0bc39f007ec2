package dev.saltus.formats.text;

import dev.saltus.api.InvalidInputException;
import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers as a job file or a flag gives them: {@code 0.05}, {@code 1e-5}, {@code 5%}, {@code 1/250}
 * or {@code 1_000_000}. The locale plays no part. A comma, NaN, infinity, hexadecimal, Java's
 * suffixes and values beyond the range of a double are not numbers.
 */
public final class Numbers {
  private static final int MAX_LENGTH = 400;
  private static final char MINUS_SIGN = 0x2212;
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final String DECIMAL =
      "([+-]?(?:\\d+(?:_\\d+)*\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,4})?)";
  private static final Pattern NUMBER = Pattern.compile(DECIMAL + " *(?:(%)|/ *" + DECIMAL + ")?");

  private Numbers() {}

  /** Returns the number that the text spells, if it spells one. */
  public static OptionalDouble tryParse(String text) {
    Matcher match = NUMBER.matcher(plain(text));
    if (text.length() > MAX_LENGTH || !match.matches()) {
      return OptionalDouble.empty();
    }
    BigDecimal exact = decimal(match.group(1));
    // Moving the point makes 4.1% the very double that 0.041 is, which a division would not.
    double value = (match.group(2) == null ? exact : exact.scaleByPowerOfTen(-2)).doubleValue();
    if (match.group(3) != null) {
      value /= decimal(match.group(3)).doubleValue();
    }
    boolean representable = Double.isFinite(value) && (value != 0 || exact.signum() == 0);
    return representable ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /**
   * Returns the number that the text spells.
   *
   * @throws InvalidInputException under the given name if it spells none
   */
  public static double parse(String name, String text) {
    return tryParse(text)
        .orElseThrow(() -> refusal(name, text, "a number such as 0.05, 1e-5, 5% or 1/250"));
  }

  /**
   * Returns the whole number that the text spells, such as {@code 250} or {@code 1e6}, exactly.
   *
   * @throws InvalidInputException under the given name if it spells none that fits in 64 bits
   */
  public static long parseWhole(String name, String text) {
    String plain = plain(text);
    if (text.length() > MAX_LENGTH || !plain.matches(DECIMAL)) {
      throw refusal(name, text, "a whole number");
    }
    try {
      return decimal(plain).longValueExact();
    } catch (ArithmeticException e) {
      throw refusal(name, text, "a whole number that fits in 64 bits");
    }
  }

  private static String plain(String text) {
    return text.replace(MINUS_SIGN, '-').replace(NO_BREAK_SPACE, ' ').strip();
  }

  private static BigDecimal decimal(String text) {
    return new BigDecimal(text.replace("_", ""));
  }

  private static InvalidInputException refusal(String name, String text, String expected) {
    String hint =
        text.matches("[^,]*\\d,\\d.*")
            ? "; write decimals with a point, and thousands without a comma"
            : "";
    return new InvalidInputException(
        name, name + " must be " + expected + ", got " + Excerpts.quoted(text) + hint);
  }
}
