package dev.saltus.formats.table;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What can be told of a cell without its column. */
public final class CellText {
  private static final Set<String> MISSING =
      Set.of(
          "",
          "-",
          "--",
          "---",
          ".",
          "–",
          "—",
          "na",
          "n/a",
          "n.a.",
          "nan",
          "nat",
          "null",
          "none",
          "<na>",
          "#n/a",
          "#n/a n/a",
          "#na",
          "#nv",
          "#div/0!",
          "#value!",
          "#ref!",
          "#num!",
          "#null!",
          "#name?");
  private static final Pattern NOT_IN_KEYS = Pattern.compile("[^\\p{L}\\p{N}%]");
  private static final char FIRST_FULL_WIDTH = 0xFF01;
  private static final char LAST_FULL_WIDTH = 0xFF5E;
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private CellText() {}

  /**
   * Returns a name as it is compared: its letters, digits and percent signs, in lower case. So
   * {@code Adj Close**} and {@code adj_close} are the same.
   */
  public static String key(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return NOT_IN_KEYS.matcher(composed.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Returns whether a cell is empty, or says that it has no value, as {@code N/A} does. */
  public static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns the date in a line of text, such as a title, if it can be read in one way only. */
  public static Optional<LocalDate> dateIn(String text) {
    return DateText.search(text).flatMap(DateText::certain);
  }

  /** Returns the words that spell a date in a line of text, in however many ways they read. */
  public static Optional<String> dateSpelledIn(String text) {
    return DateText.excerpt(text);
  }

  /** Returns whether a cell could be a column's name: it is there, and no number or date. */
  static boolean isName(String cell) {
    return !isMissing(cell)
        && (cell.chars().noneMatch(Character::isDigit)
            || (NumberText.of(cell).isEmpty() && DateText.of(cell).isEmpty()));
  }

  /** Strips spaces of every kind from both ends. */
  static String strip(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /** Turns full-width characters, typographic minus signs and unusual spaces into ASCII. */
  static String ascii(String cell) {
    char[] chars = cell.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= FIRST_FULL_WIDTH && c <= LAST_FULL_WIDTH) {
        chars[i] = (char) (c - FIRST_FULL_WIDTH + '!');
      } else if (c == '−' || c == '–') {
        chars[i] = '-';
      } else if (isSpace(c)) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == ZERO_WIDTH_SPACE
        || c == BYTE_ORDER_MARK;
  }
}
