package dev.saltus.cli.calibrate;

import dev.saltus.calibration.history.FittedLaw;
import dev.saltus.calibration.history.ReturnFit;
import dev.saltus.cli.report.Chart;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Pictures of a fitted law beside its returns and the normal law. */
final class ReturnCharts {
  private static final int BANDS = 250;
  private static final int CURVE_POINTS = 240;
  private static final int MOST_BINS = 80;
  private static final String AXIS = "log-return, %";

  private final ReturnFit fit;
  private final double[] sorted;
  private final FittedLaw normal;

  private ReturnCharts(ReturnFit fit) {
    this.fit = fit;
    this.sorted = Arrays.stream(fit.returns().values()).sorted().toArray();
    this.normal = FittedLaw.normal(fit.returns());
  }

  static List<Chart> of(ReturnFit fit) {
    ReturnCharts charts = new ReturnCharts(fit);
    return List.of(charts.quantiles(), charts.densities());
  }

  private Chart quantiles() {
    int n = sorted.length;
    // One return from each narrow band of values: all of the tails, and an even share of the bulk.
    IntUnaryOperator band =
        i -> (int) (BANDS * (sorted[i] - sorted[0]) / (sorted[n - 1] - sorted[0]));
    int[] ranks =
        IntStream.range(0, n)
            .filter(i -> i == 0 || band.applyAsInt(i) > band.applyAsInt(i - 1))
            .toArray();
    double[] probabilities = Arrays.stream(ranks).mapToDouble(i -> (i + 0.5) / n).toArray();
    double[] observed = percent(Arrays.stream(ranks).mapToDouble(i -> sorted[i]).toArray());
    double[] ends = percent(new double[] {sorted[0], sorted[n - 1]});
    return new Chart(
            "QQ plot of " + fit.returns().name(),
            "A law that fits puts its points on the diagonal.")
        .axes("the law's quantile, %", AXIS)
        .points(fit.model().type(), percent(fit.law().quantiles(probabilities)), observed)
        .points("normal", percent(normal.quantiles(probabilities)), observed)
        .dashed("diagonal", ends, ends);
  }

  private Chart densities() {
    int bins = Math.min(MOST_BINS, (int) (2 * Math.sqrt(sorted.length)));
    double width = (sorted[sorted.length - 1] - sorted[0]) / bins;
    double[] heights = new double[bins];
    for (double value : sorted) {
      heights[Math.min(bins - 1, (int) ((value - sorted[0]) / width))] +=
          1 / (width * sorted.length);
    }
    double floor = 0.02 / (width * sorted.length);
    double[] grid = midpoints(CURVE_POINTS);
    UnaryOperator<double[]> visible =
        values -> Arrays.stream(values).map(value -> value > floor ? value : Double.NaN).toArray();
    return new Chart(
            "Density of " + fit.returns().name(),
            "On a log scale the normal law is a parabola, and heavy tails stand above it.")
        .axes(AXIS, "density")
        .logY()
        .line(fit.model().type(), percent(grid), visible.apply(fit.law().densities(grid)))
        .dashed("normal", percent(grid), visible.apply(normal.densities(grid)))
        .points("returns", percent(midpoints(bins)), heights);
  }

  private double[] midpoints(int count) {
    double width = (sorted[sorted.length - 1] - sorted[0]) / count;
    return IntStream.range(0, count).mapToDouble(k -> sorted[0] + (k + 0.5) * width).toArray();
  }

  private static double[] percent(double[] values) {
    return Arrays.stream(values).map(value -> 100 * value).toArray();
  }
}
