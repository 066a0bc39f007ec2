package dev.saltus.cli.report;

import dev.saltus.api.Checks;

/** A titled drawing in a report: a {@link Chart} or {@link BarChart}. */
public abstract class Picture {
  static final int WIDTH = 520;

  private final String title;
  private final String caption;

  Picture(String title, String caption) {
    this.title = title;
    this.caption = caption;
  }

  /** Returns the height of the drawing, in the units of {@link #WIDTH}. */
  abstract int height();

  /** Returns the elements of the drawing. */
  abstract String svg();

  /** Returns the HTML that names the series, which may be empty. */
  abstract String legend();

  final String html() {
    return "<figure>"
        + Html.element("h4", title)
        + legend()
        + "<svg viewBox=\"0 0 "
        + WIDTH
        + " "
        + height()
        + "\" role=\"img\" aria-label=\""
        + Html.escape(title)
        + "\">\n"
        + svg()
        + "</svg>"
        + (caption.isEmpty() ? "" : Html.element("figcaption", caption))
        + "</figure>";
  }

  /** Returns an SVG text; its anchor is start, middle or end. */
  static String label(double x, double y, String anchor, String text) {
    String tag =
        "text x=\"" + pixel(x) + "\" y=\"" + pixel(y) + "\" text-anchor=\"" + anchor + "\"";
    return Html.element(tag, text) + "\n";
  }

  /** Returns an SVG path of a class in the style sheet. */
  static String path(String style, CharSequence steps) {
    return "<path class=\"" + style + "\" d=\"" + steps + "\"/>\n";
  }

  static String point(double x, double y) {
    return pixel(x) + " " + pixel(y);
  }

  static String pixel(double position) {
    return Checks.text(Math.rint(position * 10) / 10);
  }
}
