package dev.saltus.numerics.table;

import dev.saltus.numerics.special.BlockExp;
import org.jspecify.annotations.Nullable;

/**
 * A quantile function as cubics that are found without a search. Immutable.
 *
 * <p>A uniform u is folded to v, its distance from the nearer of 0 and 1. The side and the exponent
 * of v pick an octave, and the leading bits of its mantissa pick one of that octave's cells, so the
 * cells shrink geometrically into each tail. A cell holds a cubic for x. The few cells that no
 * cubic fits, at a gap or the edge of an atom, are halved until one does.
 */
public final class IndexedTable {
  /** The function to tabulate. It is not kept. */
  public interface Source {
    /** Returns the x beyond which the upper or the lower tail has probability v, at most ½. */
    double quantile(boolean upper, double v);

    /** Returns n, from 2 to 60, such that all v below 2⁻ⁿ on that side share one value. */
    int depth(boolean upper);

    /** Returns that value. */
    double end(boolean upper);

    /** Returns the error allowed in u; a cell may keep to this or to {@link #toleranceInX}. */
    double toleranceInU();

    /** Returns the error allowed in x. */
    double toleranceInX();

    /** Returns how much a shift at x moves the means that must hold to {@link #toleranceInU}. */
    default double leverage(double x) {
      return 0;
    }

    /** Returns whether draws must keep their sign, as at an atom or a spike at 0. */
    default boolean keepsSign() {
      return false;
    }
  }

  /** Doubles in a cell: a cubic in v less the cell's start. */
  static final int CELL = 4;

  /** What the upper side's sign bit adds to an exponent in the index of the octaves. */
  static final int UPPER = 2048;

  /** Gauss and Legendre's rule of three points on [0, 1]. */
  private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

  private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  /** For each side and exponent, (first cell − leading bits of the octave) × 64 + shift. */
  private final int[] octaves;

  /** A halved cell holds NaN, the place of its two halves, and their width. */
  private final double[] cells;

  private final PackedLeaves leaves;

  /** Built when first asked for. It is immutable, so threads that race only build it twice. */
  private @Nullable TableCdf cdf;

  private final double excess;

  IndexedTable(int[] octaves, double[] cells, PackedLeaves leaves, double excess) {
    this.octaves = octaves;
    this.cells = cells;
    this.leaves = leaves;

    this.excess = excess;
  }

  /** Tabulates a function. The work is bounded: see {@link #excess}. */
  public static IndexedTable of(Source source) {
    return new TableBuilder(source).build();
  }

  /** Returns the quantile of u, for u in [0, 1]. */
  public double quantile(double u) {
    double v = fold(u);
    long bits = Double.doubleToRawLongBits(v);
    int octave = octaves[(int) (bits >>> 52)];
    long leading = bits >>> octave;
    int at = ((octave >> 6) + (int) leading) * CELL;
    double t = Math.abs(v - Double.longBitsToDouble(leading << octave));
    double x = cubic(cells, at, t);
    return Double.isNaN(x) ? inHalves(at, t) : x;
  }

  /** Returns u up to ½, and −(1 − u) above it, down to −0. The JIT vectorises this form. */
  private static double fold(double u) {
    double end = Math.rint(u);
    return Math.abs(u - end) * (1 - 2 * end);
  }

  private static void fold(double[] u, double[] folded, int count) {
    for (int i = 0; i < count; i++) {
      folded[i] = fold(u[i]);
    }
  }

  /** Sets x to the quantile of u, and growth to exp(x), for the first {@code count} entries. */
  public void quantiles(double[] u, double[] x, double[] growth, int count) {
    fold(u, x, count);
    boolean far = lookUp(x, count);
    BlockExp.near(x, growth, count);
    if (far) {
      BlockExp.mendFar(x, growth, count);
    }
  }

  /** Replaces each folded uniform in x by its quantile, and returns whether one is far from 0. */
  private boolean lookUp(double[] x, int count) {
    int[] index = octaves;
    double[] table = cells;
    boolean far = false;
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(x[i]);
      int octave = index[(int) (bits >>> 52)];
      long leading = bits >>> octave;
      int at = ((octave >> 6) + (int) leading) * CELL;
      double t = Math.abs(x[i] - Double.longBitsToDouble(leading << octave));
      double draw = cubic(table, at, t);
      if (!(Math.abs(draw) <= BlockExp.REACH)) {
        draw = inHalves(at, t);
        far |= Math.abs(draw) > BlockExp.REACH;
      }
      x[i] = draw;
    }
    return far;
  }

  private double inHalves(int cell, double offset) {
    int at = cell;
    double t = offset;
    while (Double.isNaN(cells[at])) {
      double half = cells[at + 2];
      at = (int) cells[at + 1];
      if (t >= half) {
        t -= half;
        at += CELL;
      }
    }
    return cubic(cells, at, t);
  }

  static double cubic(double[] c, int at, double t) {
    return ((c[at + 3] * t + c[at + 2]) * t + c[at + 1]) * t + c[at];
  }

  /** Returns the probability that {@link #quantile} is at or below x, which may be infinite. */
  public double cdf(double x) {
    TableCdf known = cdf;
    if (known == null) {
      known = new TableCdf(cells, leaves.unpack(cells));
      cdf = known;
    }
    return known.cdf(x);
  }

  /** Returns the mean of exp(zx − logScale) over a uniform u. */
  public double meanOfExp(double z, double logScale) {
    double sum = 0;
    for (TableCdf.Leaf leaf : leaves.unpack(cells)) {
      double mean = 0;
      for (int i = 0; i < NODES.length; i++) {
        double x = cubic(cells, leaf.at(), NODES[i] * leaf.width());
        mean += WEIGHTS[i] * Math.exp(z * x - logScale);
      }
      sum += leaf.width() * mean;
    }
    return sum;
  }

  /** Returns the largest error seen in a cell, over its tolerance: above 1 if the work ran out. */
  public double excess() {
    return excess;
  }

  /**
   * Returns about how many bytes the table takes with its cdf; without, it takes a third of that.
   */
  public long bytes() {
    return 4L * octaves.length + 30L * cells.length + TableCdf.GUIDE_BYTES;
  }
}
