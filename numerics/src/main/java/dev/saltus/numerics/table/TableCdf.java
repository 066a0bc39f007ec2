package dev.saltus.numerics.table;

import java.util.Arrays;

/** The cubics of an {@link IndexedTable} in the order of x: the law of its draws. Immutable. */
final class TableCdf {
  /**
   * A cell that is not halved.
   *
   * @param at its place in the table
   * @param start its least v
   * @param low its least x
   * @param high its greatest x
   */
  record Leaf(int at, boolean upper, double start, double width, double low, double high) {}

  private static final int BUCKETS = 8192;

  static final int GUIDE_BYTES = Integer.BYTES * BUCKETS;

  private final double[] cells;
  private final Leaf[] leaves;
  private final double[] lows;

  /** For each leaf, a cubic in x less the x at its start that comes close to its inverse. */
  private final double[] inverses;

  /** For each of some even buckets of x, the last leaf that starts in an earlier bucket. */
  private final int[] guide = new int[BUCKETS + 2];

  private final double bucketsPerX;

  TableCdf(double[] cells, Leaf[] ordered) {
    this.cells = cells;
    this.leaves = ordered;
    this.inverses = new double[4 * leaves.length];
    this.lows = new double[leaves.length];
    for (int i = 0; i < leaves.length; i++) {
      lows[i] = leaves[i].low();
      fitInverse(i);
    }
    this.bucketsPerX = BUCKETS / Math.max(lows[lows.length - 1] - lows[0], 1e-300);
    int bucket = 1;
    for (int i = 1; i < lows.length; i++) {
      while (bucket <= bucket(lows[i])) {
        guide[bucket++] = i - 1;
      }
    }
    Arrays.fill(guide, bucket, guide.length, lows.length - 1);
  }

  /** Matches the ends and their slopes. Where a slope is 0 it is not finite, and goes unused. */
  private void fitInverse(int index) {
    int at = leaves[index].at();
    double width = leaves[index].width();
    double rise = IndexedTable.cubic(cells, at, width) - cells[at];
    double first = 1 / cells[at + 1];
    double last = 1 / ((3 * cells[at + 3] * width + 2 * cells[at + 2]) * width + cells[at + 1]);
    double chord = width / rise;
    inverses[4 * index] = cells[at];
    inverses[4 * index + 1] = first;
    inverses[4 * index + 2] = (3 * chord - 2 * first - last) / rise;
    inverses[4 * index + 3] = (first + last - 2 * chord) / (rise * rise);
  }

  private int bucket(double x) {
    return (int) ((x - lows[0]) * bucketsPerX);
  }

  double cdf(double x) {
    if (x < lows[0]) {
      return 0;
    }
    if (x >= lows[lows.length - 1]) {
      return 1;
    }
    int bucket = bucket(x);
    int from = guide[bucket];
    for (int span = guide[bucket + 1] - from + 1; span > 1; span -= span >> 1) {
      from = lows[from + (span >> 1)] <= x ? from + (span >> 1) : from;
    }
    Leaf leaf = leaves[from];
    if (x >= leaf.high()) {
      return leaf.upper() ? 1 - leaf.start() : leaf.start() + leaf.width();
    }
    // One step of Newton's method from the fitted inverse nearly always settles it.
    int at = 4 * from;
    double s = x - inverses[at];
    double guess = ((inverses[at + 3] * s + inverses[at + 2]) * s + inverses[at + 1]) * s;
    int cell = leaf.at();
    double slope = (3 * cells[cell + 3] * guess + 2 * cells[cell + 2]) * guess + cells[cell + 1];
    double step = (IndexedTable.cubic(cells, cell, guess) - x) / slope;
    double t = guess - step;
    boolean settled = Math.abs(step) <= 1e-6 * leaf.width() && t >= 0 && t <= leaf.width();
    double v = leaf.start() + (settled ? t : solve(leaf, x));
    return leaf.upper() ? 1 - v : v;
  }

  /** Inverts a monotone cubic by Halley's method, kept inside a bracket. */
  private double solve(Leaf leaf, double x) {
    int at = leaf.at();
    double sign = leaf.upper() ? -1 : 1;
    double from = 0;
    double to = leaf.width();
    double t = to * (sign * (x - cells[at]) / (leaf.high() - leaf.low()));
    for (int i = 0; i < 60; i++) {
      double miss = ((cells[at + 3] * t + cells[at + 2]) * t + cells[at + 1]) * t + (cells[at] - x);
      double curve = 3 * cells[at + 3] * t + cells[at + 2];
      double slope = (curve + cells[at + 2]) * t + cells[at + 1];
      double step = miss * slope / (slope * slope - miss * curve);
      if (Math.abs(step) <= 1e-5 * leaf.width()) {
        return Math.max(0, Math.min(leaf.width(), t - step));
      }
      if (sign * miss > 0) {
        to = t;
      } else {
        from = t;
      }
      t = t - step > from && t - step < to ? t - step : 0.5 * (from + to);
    }
    return t;
  }
}
