package dev.saltus.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A number in a table.
 *
 * @param value what CSV gets, in full
 * @param shown what people get
 */
public record Figure(Number value, String shown) {
  private static final int MOST_DIGITS = 15;
  private static final int DIGITS_OF_EXACT_VALUE = 12;

  /** Returns a value shown down to the second significant digit of its error. */
  public static Figure within(double value, double error) {
    if (!(error > 0) || !Double.isFinite(value + error)) {
      return significant(value, DIGITS_OF_EXACT_VALUE);
    }
    // A small value must not pass for 0 because its error is huge.
    int fewest = Math.abs(value) < 10 ? 2 : 0;
    int decimals = Math.max(fewest, 1 - (int) Math.floor(Math.log10(error)));
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    return new Figure(value, text(rounded.round(new MathContext(MOST_DIGITS))));
  }

  /** Returns a value shown to at most so many significant digits. */
  public static Figure significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return new Figure(value, Double.toString(value));
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return new Figure(value, text(rounded.stripTrailingZeros()));
  }

  /** Returns a value shown with so many decimals. */
  public static Figure fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return significant(value, 1);
    }
    return new Figure(
        value,
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString());
  }

  /** Returns an error, shown to two significant digits. */
  public static Figure error(double value) {
    if (value == 0 || !(Math.abs(value) < 0.01)) {
      return significant(value, 2);
    }
    return new Figure(value, scientific(BigDecimal.valueOf(value).round(new MathContext(2))));
  }

  /** Returns a factor, shown to three significant digits and with commas between thousands. */
  public static Figure factor(double value) {
    if (!(value >= 1000 && value < 1e12)) {
      return significant(value, 3);
    }
    long rounded = BigDecimal.valueOf(value).round(new MathContext(3)).longValue();
    return new Figure(value, count(rounded).shown());
  }

  /** Returns a count, shown with commas between thousands. */
  public static Figure count(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return new Figure(value, digits.toString());
  }

  private static String text(BigDecimal number) {
    if (number.signum() == 0) {
      return number.scale() > DIGITS_OF_EXACT_VALUE ? "0" : number.toPlainString();
    }
    int exponent = exponent(number);
    return exponent < -4 || exponent >= MOST_DIGITS ? scientific(number) : number.toPlainString();
  }

  private static String scientific(BigDecimal number) {
    int exponent = exponent(number);
    return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static int exponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  @Override
  public String toString() {
    return shown;
  }
}
