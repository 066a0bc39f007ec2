package dev.saltus.cli.report;

import dev.saltus.cli.output.TextTable;
import dev.saltus.cli.output.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One self-contained HTML page, built from top to bottom. */
public final class HtmlReport {
  private final String title;
  private final StringBuilder body = new StringBuilder();

  /** Starts a page with its title. */
  public HtmlReport(String title) {
    this.title = title;
  }

  /** Starts a section. */
  public HtmlReport heading(String text) {
    return add(Html.element("h2", text));
  }

  /** Starts a part of a section. */
  public HtmlReport subheading(String text) {
    return add(Html.element("h3", text));
  }

  /** Adds a paragraph. */
  public HtmlReport paragraph(String text) {
    return add(Html.element("p", text));
  }

  /** Adds sentences that stand out as warnings. */
  public HtmlReport warnings(List<String> sentences) {
    sentences.forEach(sentence -> add(Html.element("p class=\"warning\"", sentence)));
    return this;
  }

  /** Adds a row of headline values under their labels, in the map's order. */
  public HtmlReport facts(Map<String, ?> values) {
    add("<dl>");
    values.forEach(
        (label, value) ->
            add("<div>" + Html.element("dt", label) + Html.element("dd", "" + value) + "</div>"));
    return add("</dl>");
  }

  /** Adds lines in a fixed-width font, such as a job. */
  public HtmlReport code(String lines) {
    return add(
        lines.lines().map(Html::escape).collect(Collectors.joining("\n", "<pre>", "</pre>")));
  }

  /** Adds a table. */
  public HtmlReport table(TextTable table) {
    List<String> styles =
        IntStream.range(0, table.header().size())
            .mapToObj(column -> table.isNumeric(column) ? " class=\"number\"" : "")
            .toList();
    add("<div class=\"scroll\"><table>");
    if (table.hasHeader()) {
      row("th", styles, table.header());
    }
    table.shownRows().forEach(cells -> row("td", styles, cells));
    return add("</table></div>");
  }

  private void row(String tag, List<String> styles, List<String> cells) {
    body.append("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      body.append(Html.element(tag + styles.get(column), cells.get(column)));
    }
    add("</tr>");
  }

  /** Adds charts, two abreast where there is room. */
  public HtmlReport charts(List<? extends Picture> pictures) {
    add("<div class=\"charts\">");
    pictures.forEach(picture -> add(picture.html()));
    return add("</div>");
  }

  private HtmlReport add(String html) {
    body.append(html).append('\n');
    return this;
  }

  /** Returns the whole page. It ends with the versions of Saltus and Java. */
  public String html() {
    return String.join(
        "\n",
        "<!DOCTYPE html>",
        "<html lang=\"en\"><head><meta charset=\"utf-8\">",
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
        "<meta http-equiv=\"Content-Security-Policy\""
            + " content=\"default-src 'none'; style-src 'unsafe-inline'\">",
        Html.element("title", title),
        "<style>\n" + styleSheet() + "</style></head><body>",
        Html.element("h1", title),
        body + Html.element("footer", Version.line()),
        "</body></html>\n");
  }

  private static String styleSheet() {
    try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
