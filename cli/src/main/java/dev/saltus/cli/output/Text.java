package dev.saltus.cli.output;

/** Users' text on its way to a terminal. */
public final class Text {
  private Text() {}

  /**
   * Returns the text on one line, with each character that could move the cursor, change colours or
   * reorder the line spelled out as an escape.
   */
  public static String harmless(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        safe.append("\\n");
      } else if (c == '\t') {
        safe.append("\\t");
      } else if (steersDisplay(c)) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Controls, the line and paragraph separators, and the bidirectional overrides and isolates. */
  static boolean steersDisplay(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** Returns a count with its noun, as in "1 job" and "2,000 jobs". */
  public static String counted(long count, String noun) {
    return Figure.count(count).shown() + " " + noun + (count == 1 ? "" : "s");
  }
}
