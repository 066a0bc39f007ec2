package dev.saltus.numerics.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Fills an {@link IndexedTable}, an octave at a time from the median outwards. */
final class TableBuilder {
  private static final int CELL = IndexedTable.CELL;
  private static final int MAX_BITS = 11;

  /** Beyond this many cells none is halved, and no octave gets more than a few. */
  private static final int MAX_CELLS = 50_000;

  /** An octave is cut finer while its halved cells, which are slow, are more likely than this. */
  private static final double SLOW_PROBABILITY = 0x1p-9;

  private static final int EXPONENT_OF_ONE = 1023;

  private final IndexedTable.Source source;
  private final CellFit fit;
  private final int[] octaves = new int[2 * IndexedTable.UPPER];
  private final List<TableCdf.Leaf> leaves = new ArrayList<>();
  private double[] cells = new double[512 * CELL];
  private int used;
  private double excess;

  TableBuilder(IndexedTable.Source source) {
    this.source = source;
    this.fit = new CellFit(source);
    // An argument that is not a number then fails, instead of reading some cell.
    Arrays.fill(octaves, (-8192 << 6) + 52);
  }

  IndexedTable build() {
    double median = source.quantile(false, 0.5);
    point(false, 1, 0, constant(median));
    fillSide(false, median);
    Collections.reverse(leaves);
    fillSide(true, median);
    double[] table = Arrays.copyOf(cells, used);

    return new IndexedTable(octaves, table, new PackedLeaves(leaves, median), excess);
  }

  /** Leaves are listed from the median outwards, so each octave is filled from its largest v. */
  private void fillSide(boolean upper, double median) {
    int depth = source.depth(upper);
    double outermost = upper ? Double.MAX_VALUE : -Double.MAX_VALUE;
    double inner = median;
    int bits = 4;
    for (int octave = 2; octave <= depth; octave++) {
      double start = Math.scalb(1.0, -octave);
      double outer = fit.quantile(upper, start, outermost, inner);
      bits = used > MAX_CELLS * CELL ? 3 : likelyBits(upper, start, bits, outer, inner);
      while (!fillOctave(upper, octave, bits, outer, inner)) {
        bits++;
      }
      inner = outer;
    }
    double end = upper ? Math.max(inner, source.end(true)) : Math.min(inner, source.end(false));
    int at = constant(end);
    for (int octave = depth + 1; octave <= EXPONENT_OF_ONE; octave++) {
      point(upper, octave, 0, at);
    }
    leaves.add(new TableCdf.Leaf(at, upper, 0, Math.scalb(1.0, -depth), end, end));
  }

  /** Tries the cells at both ends of an octave; the error of a cubic goes as the fourth power. */
  private int likelyBits(boolean upper, double start, int bits, double outer, double inner) {
    if (bits == 0) {
      return fit.fit(upper, start, start, outer, inner) <= 1 ? 0 : 1;
    }
    double width = Math.scalb(start, -bits);
    double next = fit.quantile(upper, start + width, outer, inner);
    double before = fit.quantile(upper, 2 * start - width, outer, inner);
    double worst =
        Math.max(
            fit.fit(upper, start, width, outer, next),
            fit.fit(upper, 2 * start - width, width, before, inner));
    int change = (int) Math.ceil(Math.log(1.1 * worst + 1e-9) / Math.log(16));
    return Math.max(0, Math.min(MAX_BITS, bits + Math.min(change, 3)));
  }

  /** Returns false, and leaves nothing behind, if the octave needs more bits. */
  private boolean fillOctave(boolean upper, int octave, int bits, double outer, double inner) {
    int leavesBefore = leaves.size();
    double excessBefore = excess;
    int first = allocate(1 << bits);
    double start = Math.scalb(1.0, -octave);
    double width = Math.scalb(start, -bits);
    double slow = 0;
    double last = inner;
    for (int cell = (1 << bits) - 1; cell >= 0; cell--) {
      double v = start + cell * width;
      double x = cell == 0 ? outer : fit.quantile(upper, v, outer, last);
      slow += fill(first + cell * CELL, upper, v, width, x, last) ? 0 : width;
      if (slow > SLOW_PROBABILITY && bits < MAX_BITS && used < MAX_CELLS * CELL) {
        used = first;
        leaves.subList(leavesBefore, leaves.size()).clear();
        excess = excessBefore;
        return false;
      }
      last = x;
    }
    point(upper, octave, bits, first);
    return true;
  }

  /** Fills a cell, and returns whether one cubic served. */
  private boolean fill(int at, boolean upper, double v, double width, double first, double last) {
    double error = fit.fit(upper, v, width, first, last);
    if (error <= 1 || width < 0x1p-48 * v || used > MAX_CELLS * CELL) {
      excess = Math.max(excess, error);
      System.arraycopy(fit.coefficients, 0, cells, at, CELL);
      leaves.add(
          new TableCdf.Leaf(at, upper, v, width, Math.min(first, last), Math.max(first, last)));
      return true;
    }
    int halves = allocate(2);
    double half = width / 2;
    cells[at] = Double.NaN;
    cells[at + 1] = halves;
    cells[at + 2] = half;
    double middle = fit.quantile(upper, v + half, first, last);
    fill(halves + CELL, upper, v + half, half, middle, last);
    fill(halves, upper, v, half, first, middle);
    return false;
  }

  private int constant(double x) {
    int at = allocate(1);
    cells[at] = x;

    return at;
  }

  /** Points the index for v in [2^−octave, 2^(1−octave)) at 2^bits cells. */
  private void point(boolean upper, int octave, int bits, int at) {
    int exponent = EXPONENT_OF_ONE - octave + (upper ? IndexedTable.UPPER : 0);
    octaves[exponent] = ((at / CELL - (exponent << bits)) << 6) + 52 - bits;
  }

  private int allocate(int count) {
    int at = used;
    used += count * CELL;
    if (used > cells.length) {
      cells = Arrays.copyOf(cells, 2 * used);
    }
    Arrays.fill(cells, at, used, 0);
    return at;
  }
}
