package dev.saltus.cli.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** One set of marks on a chart: at each x, a value or a range from {@code low} to {@code high}. */
final class ChartSeries {
  /** How the values are drawn; each has a class of the same name in the style sheet. */
  enum Mark {
    LINE,
    DASHED,
    THIN,
    POINTS,
    RANGES,
    BAND
  }

  final Mark mark;
  final String name;
  private final double[] x;
  private final double[] low;
  private final double[] high;

  ChartSeries(Mark mark, String name, double[] x, double[] low, double[] high) {
    if (low.length != x.length || high.length != x.length) {
      throw new IllegalStateException("the arrays of the series " + name + " differ in length");
    }
    this.mark = mark;
    this.name = name;
    this.x = x.clone();
    this.low = low.clone();
    this.high = high.clone();
  }

  DoubleStream xs() {
    return Arrays.stream(x);
  }

  DoubleStream ys() {
    return DoubleStream.concat(Arrays.stream(low), Arrays.stream(high));
  }

  /** Returns the steps of an SVG path. Values that an axis has no place for are left out. */
  String steps(ChartAxis across, ChartAxis up) {
    StringBuilder steps = new StringBuilder();
    StringBuilder wayBack = new StringBuilder();
    for (int i = 0; i < x.length; i++) {
      double at = across.position(x[i]);
      double bottom = up.position(low[i]);
      double top = up.position(high[i]);
      if (!Double.isFinite(at + bottom + top)) {
        continue;
      }
      boolean apart = mark == Mark.POINTS || mark == Mark.RANGES;
      steps.append(apart || steps.isEmpty() ? 'M' : 'L').append(Picture.point(at, bottom));
      if (apart) {
        steps.append('V').append(Picture.pixel(top));
      } else if (mark == Mark.BAND) {
        wayBack.insert(0, "L" + Picture.point(at, top));
      }
    }
    return steps.append(wayBack).toString();
  }
}
