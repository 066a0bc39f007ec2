package dev.saltus.numerics.chisquared;

import dev.saltus.numerics.table.FastNormal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The quantiles of x, the root of a χ² variable with δ degrees of freedom, for every noncentrality
 * r². Immutable.
 *
 * <p>Where the size R = √(δ + r²) is large, x − R is nearly linear in the score and smooth in 1/R.
 * Where it is small, and δ too, x stays near 0 up to the chance exp(−R²/2), and then rises like a
 * root. There scores are measured from that kink, and cells shrink towards it.
 */
public final class NoncentralChiTable {
  /** Fewer degrees of freedom are raised to this, at which x is as good as absorbed at 0. */
  public static final double LEAST_DEGREES = 1e-9;

  private static final int LAST_ROW = 64;
  private static final int NEAR_CELLS = 96;
  private static final int FAR_CELLS = 32;

  /** The check of the means looks between rows, at every so many. */
  private static final int CHECKED_ROWS = 4;

  /** The outer nodes of Gauss's rule of three points on a cell, from its middle. */
  private static final double GAUSS_NODE = Math.sqrt(0.15);

  private final double degrees;

  /** The size at which the far table starts, and the root at which the near one ends. */
  private final double farSize;

  private final double nearRoot;
  private final QuantileSurface far = new QuantileSurface(LAST_ROW, FAR_CELLS);
  private final QuantileSurface near;
  private final double[] kinks = new double[LAST_ROW + 1];
  private final double cellsPerUnit;
  private final double kinkCell;
  private final double meanError;

  /** Builds the table for δ of at least {@link #LEAST_DEGREES}. */
  public NoncentralChiTable(double degrees) {
    this.degrees = degrees;
    this.farSize = Math.max(ChiQuantiles.LARGE, Math.sqrt(degrees));
    this.nearRoot = Math.sqrt(Math.max(ChiQuantiles.LARGE * ChiQuantiles.LARGE - degrees, 0));
    far.fillNormal(0, 1);
    for (int row = 1; row <= LAST_ROW; row++) {
      far.fill(row, ChiQuantiles.of(degrees, farRoot(row)));
    }
    this.near = new QuantileSurface(LAST_ROW, nearRoot > 0 ? NEAR_CELLS : 0);
    if (nearRoot > 0) {
      Arrays.setAll(kinks, row -> kinkScore(size(nearRoot(row))));
    }
    double lowest = warp(-QuantileSurface.REACH - kinks[0] - 1);
    this.cellsPerUnit =
        (NEAR_CELLS - 1) / (warp(QuantileSurface.REACH - kinks[LAST_ROW] + 1) - lowest);
    this.kinkCell = Math.ceil(-lowest * cellsPerUnit);
    for (int row = 0; nearRoot > 0 && row <= LAST_ROW; row++) {
      double kink = kinks[row];
      double root = nearRoot(row);
      near.fill(
          row,
          ChiQuantiles.of(degrees, root),
          size(root),
          cell -> kink + distance(cell),
          this::pace);
    }
    this.meanError = worstMeanError();
  }

  private double size(double root) {
    return Math.sqrt(degrees + root * root);
  }

  private double farRoot(double row) {
    return Math.sqrt(Math.max(Math.pow(farSize * LAST_ROW / row, 2) - degrees, 0));
  }

  private double nearRoot(double row) {
    return nearRoot * (row / LAST_ROW) * (row / LAST_ROW);
  }

  private static double kinkScore(double size) {
    return FastNormal.quantile(Math.exp(-size * size / 2));
  }

  /** Turns a distance from the kink into about its signed root; within δ of it, it is linear. */
  private double warp(double distance) {
    return distance / Math.sqrt(Math.sqrt(distance * distance + degrees * degrees));
  }

  private double distance(double cell) {
    double t = (cell - kinkCell) / cellsPerUnit;
    return t * Math.sqrt((t * t + Math.sqrt(t * t * t * t + 4 * degrees * degrees)) / 2);
  }

  private double pace(double cell) {
    double distance = distance(cell);
    double square = distance * distance + degrees * degrees;
    return square
        * Math.sqrt(Math.sqrt(square))
        / (square - distance * distance / 2)
        / cellsPerUnit;
  }

  private double worstMeanError() {
    double worst = 0;
    for (double row = CHECKED_ROWS - 0.5; row < LAST_ROW; row += CHECKED_ROWS) {
      worst =
          Math.max(
              worst,
              meanError(
                  farRoot(row), FAR_CELLS, far::scoreOf, cell -> far.scoreOf(1) - far.scoreOf(0)));
      if (nearRoot > 0) {
        double kink = QuantileSurface.between(kinks, row);
        worst =
            Math.max(
                worst,
                meanError(nearRoot(row), NEAR_CELLS, cell -> kink + distance(cell), this::pace));
      }
    }
    return worst;
  }

  private double meanError(
      double root, int cells, DoubleUnaryOperator score, DoubleUnaryOperator pace) {
    double size = size(root);
    double sum = 0;
    for (int cell = 0; cell < cells; cell++) {
      for (int node = -1; node <= 1; node++) {
        double place = cell + 0.5 + node * GAUSS_NODE;
        double w = score.applyAsDouble(place);
        double x = quantile(root, w);
        sum +=
            (node == 0 ? 8 : 5)
                * pace.applyAsDouble(place)
                * Math.exp(-w * w / 2)
                * (x - size)
                * (x + size);
      }
    }
    return Math.abs(sum) / (18 * Math.sqrt(2 * Math.PI));
  }

  /** Returns δ. */
  public double degrees() {
    return degrees;
  }

  /** Returns the largest error that was found in a mean of x². */
  public double meanError() {
    return meanError;
  }

  /** Returns the quantile of x at a normal score, for a noncentrality of root². */
  public double quantile(double root, double score) {
    if (root < nearRoot) {
      double row = Math.sqrt(root / nearRoot) * LAST_ROW;
      return near.at(
          row,
          kinkCell
              + cellsPerUnit
                  * warp(QuantileSurface.withinReach(score) - QuantileSurface.between(kinks, row)));
    }
    double size = size(root);
    return size + far.at(farSize * LAST_ROW / size, far.cellOf(score));
  }

  /**
   * Writes those quantiles for a block. Each stage is a loop of its own, so that roots and
   * divisions are vectorised, and no look-up waits for them.
   */
  public void quantiles(
      double[] roots, double[] scores, double[] out, double[] rows, double[] cells, int count) {
    if (nearRoot > 0) {
      nearRows(roots, rows, count);
      for (int i = 0; i < count; i++) {
        cells[i] = QuantileSurface.withinReach(scores[i]) - QuantileSurface.between(kinks, rows[i]);
      }
      nearCells(cells, count);
    }
    sizes(roots, out, count);
    for (int i = 0; i < count; i++) {
      out[i] =
          roots[i] < nearRoot
              ? near.at(rows[i], cells[i])
              : out[i] + far.at(farSize * LAST_ROW / out[i], far.cellOf(scores[i]));
    }
  }

  private void nearRows(double[] roots, double[] rows, int count) {
    double factor = LAST_ROW / Math.sqrt(nearRoot);
    for (int i = 0; i < count; i++) {
      rows[i] = Math.sqrt(roots[i]) * factor;
    }
  }

  private void nearCells(double[] cells, int count) {
    double square = degrees * degrees;
    double first = kinkCell;
    double factor = cellsPerUnit;
    for (int i = 0; i < count; i++) {
      cells[i] = first + factor * cells[i] / Math.sqrt(Math.sqrt(cells[i] * cells[i] + square));
    }
  }

  private void sizes(double[] roots, double[] sizes, int count) {
    double least = degrees;
    for (int i = 0; i < count; i++) {
      sizes[i] = Math.sqrt(least + roots[i] * roots[i]);
    }
  }
}
