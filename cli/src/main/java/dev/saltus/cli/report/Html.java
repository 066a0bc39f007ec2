package dev.saltus.cli.report;

import dev.saltus.cli.output.Text;

/** Escaping for HTML and SVG. */
final class Html {
  private Html() {}

  /** Returns the text, safe in an element and in a quoted attribute. */
  static String escape(String text) {
    return Text.harmless(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Returns an element that holds the text; {@code tag} may go on with attributes. */
  static String element(String tag, String text) {
    int space = tag.indexOf(' ');
    return "<"
        + tag
        + ">"
        + escape(text)
        + "</"
        + (space < 0 ? tag : tag.substring(0, space))
        + ">";
  }
}
