package dev.saltus.cli.report;

import dev.saltus.cli.output.Figure;
import dev.saltus.cli.report.ChartSeries.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Series against two axes, drawn in the order added. Each new name gets the next colour and an
 * entry in the legend; a series with an empty name gets the next colour only. Values that are not
 * finite, or not positive on a log scale, are left out.
 */
public final class Chart extends Picture {
  private static final int HEIGHT = 290;
  private static final int TOP = 8;
  private static final int BOTTOM = HEIGHT - 42;
  private static final int RIGHT = WIDTH - 14;
  private static final double LETTER_WIDTH = 6.8;
  private static final int COLOURS = 6;

  private final List<ChartSeries> series = new ArrayList<>();
  private String xLabel = "";
  private String yLabel = "";
  private boolean logX;
  private boolean logY;

  /** Starts a chart with its title, and a caption that may be empty. */
  public Chart(String title, String caption) {
    super(title, caption);
  }

  /** Names the axes. */
  public Chart axes(String x, String y) {
    xLabel = x;
    yLabel = y;
    return this;
  }

  /** Puts x on a log scale. */
  public Chart logX() {
    logX = true;
    return this;
  }

  /** Puts y on a log scale. */
  public Chart logY() {
    logY = true;
    return this;
  }

  /** Adds a line. */
  public Chart line(String name, double[] x, double[] y) {
    return add(new ChartSeries(Mark.LINE, name, x, y, y));
  }

  /** Adds a dashed line, as for a reference. */
  public Chart dashed(String name, double[] x, double[] y) {
    return add(new ChartSeries(Mark.DASHED, name, x, y, y));
  }

  /** Adds a thin line, as one of many. */
  public Chart thin(String name, double[] x, double[] y) {
    return add(new ChartSeries(Mark.THIN, name, x, y, y));
  }

  /** Adds dots. */
  public Chart points(String name, double[] x, double[] y) {
    return add(new ChartSeries(Mark.POINTS, name, x, y, y));
  }

  /** Adds upright bars, as from bid to ask. */
  public Chart ranges(String name, double[] x, double[] low, double[] high) {
    return add(new ChartSeries(Mark.RANGES, name, x, low, high));
  }

  /** Adds a shaded band. */
  public Chart band(String name, double[] x, double[] low, double[] high) {
    return add(new ChartSeries(Mark.BAND, name, x, low, high));
  }

  private Chart add(ChartSeries added) {
    series.add(added);
    return this;
  }

  @Override
  int height() {
    return HEIGHT;
  }

  @Override
  String svg() {
    ChartAxis up =
        new ChartAxis(series.stream().flatMapToDouble(ChartSeries::ys), logY, BOTTOM, TOP);
    int letters = up.ticks().stream().mapToInt(tick -> tick.shown().length()).max().orElse(1);
    double left = 28 + LETTER_WIDTH * letters;
    ChartAxis across =
        new ChartAxis(series.stream().flatMapToDouble(ChartSeries::xs), logX, left, RIGHT);
    StringBuilder svg = new StringBuilder(frame(across, up, left));
    for (int i = 0; i < series.size(); i++) {
      svg.append(path(style(i), series.get(i).steps(across, up)));
    }
    return svg.toString();
  }

  private String frame(ChartAxis across, ChartAxis up, double left) {
    StringBuilder svg = new StringBuilder();
    for (Figure tick : up.ticks()) {
      double y = up.position(tick.value().doubleValue());
      svg.append(path("grid", "M" + point(left, y) + "H" + RIGHT));
      svg.append(label(left - 6, y + 4, "end", tick.shown()));
    }
    for (Figure tick : across.ticks()) {
      double x = across.position(tick.value().doubleValue());
      svg.append(path("grid", "M" + point(x, TOP) + "V" + BOTTOM));
      svg.append(label(x, BOTTOM + 16, "middle", tick.shown()));
    }
    return svg.append(path("axis", "M" + point(left, TOP) + "V" + BOTTOM + "H" + RIGHT))
        .append(label((left + RIGHT) / 2, HEIGHT - 6, "middle", xLabel))
        .append("<g transform=\"rotate(-90)\">")
        .append(label(-(TOP + BOTTOM) / 2.0, 12, "middle", yLabel))
        .append("</g>\n")
        .toString();
  }

  @Override
  String legend() {
    StringBuilder legend = new StringBuilder("<p class=\"legend\">");
    for (int i = 0; i < series.size(); i++) {
      if (!series.get(i).name.isEmpty() && firstOfItsName(i) == i) {
        legend.append(Html.element("span class=\"" + style(i) + "\"", series.get(i).name));
      }
    }
    return legend.append("</p>").toString();
  }

  private String style(int index) {
    long colour =
        IntStream.range(0, firstOfItsName(index)).filter(i -> firstOfItsName(i) == i).count();
    return series.get(index).mark.name().toLowerCase(Locale.ROOT) + " c" + colour % COLOURS;
  }

  private int firstOfItsName(int index) {
    String name = series.get(index).name;
    return IntStream.range(0, index)
        .filter(i -> !name.isEmpty() && series.get(i).name.equals(name))
        .findFirst()
        .orElse(index);
  }
}
