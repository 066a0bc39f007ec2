package dev.saltus.formats.table;

import dev.saltus.formats.table.Conventions.DecimalMark;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell that is a number under at least one decimal mark.
 *
 * @param digits with their points and commas, and nothing else
 * @param exponent the power of ten that an exponent and a percent sign add
 */
record NumberText(boolean negative, String digits, int exponent) {
  private static final int MAX_LENGTH = 120;
  private static final String CURRENCY = "(?:(?:US|[ACR])?\\p{Sc}|USD|EUR|GBP|CHF|JPY)";
  private static final Pattern DECORATED =
      Pattern.compile(
          "(?<outer>[-+(])? ?(?:"
              + CURRENCY
              + " ?)?(?<inner>[-+(])?(?<digits>[\\d.,](?:[\\d., '’]*[\\d.,])?)"
              + "(?:[eE](?<exponent>[-+]?\\d{1,3}))? ?(?:(?<percent>%)|"
              + CURRENCY
              + ")?(?<closing>[-)])?");
  private static final Pattern SPACED = Pattern.compile("[1-9]\\d{0,2}([ '’]\\d{3})+([.,]\\d*)?");
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");

  /** Thousands come in threes, or as in India in twos before the last three. */
  private static Pattern spelling(String mark, String group) {
    String grouped = "[1-9]\\d{0,2}(G\\d{3})+|[1-9]\\d?(G\\d\\d)+G\\d{3}".replace("G", group);
    return Pattern.compile("(\\d+|" + grouped + ")(" + mark + "\\d*)?|" + mark + "\\d+");
  }

  static Optional<NumberText> of(String cell) {
    if (cell.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    if (isPlain(cell)) {
      return Optional.of(new NumberText(false, cell, 0));
    }
    Matcher match = DECORATED.matcher(CellText.ascii(cell));
    if (!match.matches()) {
      return Optional.empty();
    }
    String signs = part(match, "outer") + part(match, "inner") + "|" + part(match, "closing");
    boolean negative = signs.equals("-|") || signs.equals("|-") || signs.equals("(|)");
    if (!negative && !signs.equals("|") && !signs.equals("+|")) {
      return Optional.empty();
    }
    String digits = match.group("digits");
    if (SPACED.matcher(digits).matches()) {
      digits = digits.replaceAll("[ '’]", "");
    }
    String power = part(match, "exponent");
    int exponent =
        (power.isEmpty() ? 0 : Integer.parseInt(power))
            - (part(match, "percent").isEmpty() ? 0 : 2);
    return Optional.of(new NumberText(negative, digits, exponent))
        .filter(text -> text.allows(DecimalMark.POINT) || text.allows(DecimalMark.COMMA));
  }

  /** Nearly every cell is digits with at most one point after the first, and needs no pattern. */
  private static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return point != 0 && !text.isEmpty();
  }

  private static String part(Matcher match, String name) {
    return Objects.requireNonNullElse(match.group(name), "");
  }

  boolean allows(DecimalMark mark) {
    // A lone point may group thousands only if three digits follow it.
    if (isPlain(digits)
        && (mark == DecimalMark.POINT || digits.indexOf('.') != digits.length() - 4)) {
      return mark == DecimalMark.POINT || isBare();
    }
    return (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(digits).matches();
  }

  /** Returns whether the decimal mark makes no difference. */
  boolean isBare() {
    return digits.indexOf('.') < 0 && digits.indexOf(',') < 0;
  }

  /** Returns the decimal mark, if this cell allows one alone. */
  Optional<DecimalMark> shownMark() {
    boolean point = allows(DecimalMark.POINT);
    return point == allows(DecimalMark.COMMA)
        ? Optional.empty()
        : Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /** Returns the value under a mark that the cell allows. It may overflow to infinity. */
  double value(DecimalMark mark) {
    String plain =
        mark == DecimalMark.POINT
            ? digits.replace(",", "")
            : digits.replace(".", "").replace(',', '.');
    double size = Double.parseDouble(plain + "e" + exponent);
    return negative && size != 0 ? -size : size;
  }
}
