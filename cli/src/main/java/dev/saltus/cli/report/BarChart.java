package dev.saltus.cli.report;

import dev.saltus.cli.output.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Named factors as bars that start at 1, on a log scale. */
public final class BarChart extends Picture {
  private static final int ROW = 44;
  private static final int LEFT = 120;
  private static final int RIGHT = WIDTH - 105;

  private record Bar(String name, double factor) {}

  private final List<Bar> bars = new ArrayList<>();

  /** Starts a picture with its title, and a caption that may be empty. */
  public BarChart(String title, String caption) {
    super(title, caption);
  }

  /** Adds a bar for a factor above 0. */
  public BarChart add(String name, double factor) {
    bars.add(new Bar(name, factor));
    return this;
  }

  @Override
  int height() {
    return ROW * bars.size() + 30;
  }

  @Override
  String svg() {
    DoubleStream factors = bars.stream().mapToDouble(Bar::factor);
    ChartAxis axis =
        new ChartAxis(DoubleStream.concat(DoubleStream.of(1, 10), factors), true, LEFT, RIGHT);
    StringBuilder svg = new StringBuilder();
    int bottom = ROW * bars.size() + 6;
    for (Figure tick : axis.ticks()) {
      double x = axis.position(tick.value().doubleValue());
      svg.append(path("grid", "M" + point(x, 0) + "V" + bottom));
      svg.append(label(x, bottom + 16, "middle", tick.shown()));
    }
    double start = axis.position(1);
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      double y = ROW * (i + 0.5) + 3;
      double position = axis.position(bar.factor());
      double end = Double.isFinite(position) ? position : RIGHT;
      svg.append(label(LEFT - 6, y + 4, "end", bar.name()));
      svg.append(path("bar c0", "M" + point(start, y) + "H" + pixel(end)));
      String factor = "× " + Figure.factor(bar.factor());
      svg.append(label(Math.max(start, end) + 6, y + 4, "start", factor));
    }
    return svg.toString();
  }

  @Override
  String legend() {
    return "<p class=\"legend\"></p>";
  }
}
