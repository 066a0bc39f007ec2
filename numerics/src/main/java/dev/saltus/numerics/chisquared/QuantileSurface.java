package dev.saltus.numerics.chisquared;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A family of rising functions: evenly spaced rows of Hermite cubics, joined by Lagrange's cubic.
 * Places are counted in rows and in cells. It is filled once, and then shared.
 */
final class QuantileSurface {
  /** Scores are held within this, which changes one draw in 1e10. */
  static final double REACH = 6.5;

  private static final int CUBIC = 4;

  private final int lastRow;
  private final int cells;

  /** By cell and then by row, so that the four cubics of a look-up are adjacent. */
  private final double[] cubics;

  QuantileSurface(int lastRow, int cells) {
    this.lastRow = lastRow;
    this.cells = cells;
    this.cubics = new double[(lastRow + 1) * (cells + 1) * CUBIC];
  }

  static double withinReach(double score) {
    return Math.abs(score) <= REACH ? score : Math.copySign(REACH, score);
  }

  /** Returns the place of a score, where the cells divide its reach evenly. */
  double cellOf(double score) {
    return (withinReach(score) + REACH) * (cells / (2 * REACH));
  }

  /** Fills a row with x − R, on cells that divide the scores evenly. */
  void fill(int row, ChiQuantiles law) {
    fill(row, law, 0, this::scoreOf, cell -> 2 * REACH / cells);
  }

  /** Fills a row with x − R plus a constant, given the score at each place and its derivative. */
  void fill(
      int row,
      ChiQuantiles law,
      double constant,
      DoubleUnaryOperator score,
      DoubleUnaryOperator pace) {
    double[] values = new double[cells + 1];
    double[] slopes = new double[cells + 1];
    for (int node = 0; node <= cells; node++) {
      law.moveTo(score.applyAsDouble(node));
      values[node] = law.excess() + constant;
      slopes[node] = law.slope() * pace.applyAsDouble(node);
    }
    store(row, values, slopes);
  }

  /** Fills a row with a multiple of the score: the limit of x − R as R grows. */
  void fillNormal(int row, double deviation) {
    double[] values = new double[cells + 1];
    double[] slopes = new double[cells + 1];
    Arrays.setAll(values, node -> deviation * scoreOf(node));
    Arrays.fill(slopes, deviation * 2 * REACH / cells);
    store(row, values, slopes);
  }

  double scoreOf(double cell) {
    return cell * 2 * REACH / cells - REACH;
  }

  /** Slopes are held to three times a cell's rise, so that no cubic overshoots at a kink. */
  private void store(int row, double[] values, double[] slopes) {
    for (int cell = 0; cell < cells; cell++) {
      double rise = values[cell + 1] - values[cell];
      double first = Math.min(slopes[cell], 3 * rise);
      double last = Math.min(slopes[cell + 1], 3 * rise);
      int at = index(row, cell);
      cubics[at] = values[cell];
      cubics[at + 1] = first;
      cubics[at + 2] = 3 * rise - 2 * first - last;
      cubics[at + 3] = first + last - 2 * rise;
    }
    cubics[index(row, cells)] = values[cells];
  }

  private int index(int row, int cell) {
    return (cell * (lastRow + 1) + row) * CUBIC;
  }

  double at(double row, double place) {
    int first = firstOfFour(row, lastRow);
    int cell = (int) place;
    double t = place - cell;
    int at = index(first, cell);
    return lagrange(
        row - first,
        cubic(at, t),
        cubic(at + CUBIC, t),
        cubic(at + 2 * CUBIC, t),
        cubic(at + 3 * CUBIC, t));
  }

  private double cubic(int at, double t) {
    double[] c = cubics;
    return ((c[at + 3] * t + c[at + 2]) * t + c[at + 1]) * t + c[at];
  }

  /** Interpolates a list of values as the rows are. */
  static double between(double[] values, double place) {
    int first = firstOfFour(place, values.length - 1);
    return lagrange(
        place - first, values[first], values[first + 1], values[first + 2], values[first + 3]);
  }

  private static int firstOfFour(double place, int last) {
    return Math.min(Math.max((int) place - 1, 0), last - 3);
  }

  private static double lagrange(double t, double at0, double at1, double at2, double at3) {
    return (t - 2) * (t - 3) * (t * at1 * 0.5 - (t - 1) * at0 * (1.0 / 6))
        + t * (t - 1) * ((t - 2) * at3 * (1.0 / 6) - (t - 3) * at2 * 0.5);
  }
}
