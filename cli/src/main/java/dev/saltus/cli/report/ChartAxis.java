package dev.saltus.cli.report;

import dev.saltus.cli.output.Figure;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A scale from values to positions in a drawing, with round ticks. */
final class ChartAxis {
  private static final int MOST_TICKS = 7;
  private static final double MARGIN = 0.03;

  private final boolean logarithmic;
  private final double low;
  private final double high;
  private final double from;
  private final double to;

  /** Creates the axis that spreads the values between two positions. */
  ChartAxis(DoubleStream values, boolean logarithmic, double from, double to) {
    this.logarithmic = logarithmic;
    this.from = from;
    this.to = to;
    DoubleSummaryStatistics seen =
        values.map(this::scaled).filter(Double::isFinite).summaryStatistics();
    double min = seen.getCount() == 0 ? 0 : seen.getMin();
    double max = seen.getCount() == 0 ? 1 : seen.getMax();
    boolean flat = max - min <= 1e-13 * Math.abs(max);
    double margin = flat ? (max == 0 ? 1 : Math.abs(max) / 10) : MARGIN * (max - min);
    low = min - margin;
    high = max + margin;
  }

  /** Returns where a value lies; not finite if the scale has no place for it. */
  double position(double value) {
    return from + (to - from) * (scaled(value) - low) / (high - low);
  }

  /** Returns the round values within the axis, with their labels. */
  List<Figure> ticks() {
    if (logarithmic && high - low >= 2) {
      return multiples(low, high, Math.ceil((high - low) / MOST_TICKS))
          .mapToObj(power -> powerOfTen((int) power))
          .toList();
    }
    double first = logarithmic ? Math.pow(10, low) : low;
    double last = logarithmic ? Math.pow(10, high) : high;
    if (logarithmic && high - low >= 0.8) {
      return multiples(low - 1, high, 1)
          .flatMap(power -> DoubleStream.of(1, 2, 5).map(digit -> digit * Math.pow(10, power)))
          .filter(value -> value >= first && value <= last)
          .mapToObj(value -> Figure.significant(value, 1))
          .toList();
    }
    double step = roundStep((last - first) / MOST_TICKS);
    int decimals = Math.max(0, -(int) Math.floor(Math.log10(step) + 1e-9));
    boolean tiny = Math.max(Math.abs(first), Math.abs(last)) < 1e-3;
    return multiples(first, last, step)
        .mapToObj(value -> tiny ? Figure.significant(value, 10) : Figure.fixed(value, decimals))
        .toList();
  }

  private double scaled(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  private static Figure powerOfTen(int power) {
    double value = Math.pow(10, power);
    return Math.abs(power) > 3 ? new Figure(value, "1e" + power) : Figure.significant(value, 1);
  }

  private static DoubleStream multiples(double first, double last, double step) {
    return LongStream.rangeClosed((long) Math.ceil(first / step), (long) Math.floor(last / step))
        .mapToDouble(k -> k * step);
  }

  private static double roundStep(double least) {
    double unit = Math.pow(10, Math.floor(Math.log10(least)));
    double digit = least / unit;
    return unit * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }
}
