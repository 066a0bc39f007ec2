package dev.saltus.numerics.table;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The standard normal quantile and cdf from tables, for inner loops. The quantile is within 1e-11,
 * and the cdf within 1e-11 of its own size. Each table is built on first use. In the block method
 * the two arrays may be the same.
 */
public final class FastNormal {
  private static final double ROOT_TWO = Math.sqrt(2);

  private FastNormal() {}

  /** Returns Φ⁻¹(u) for u in [0, 1]; at the ends, that of the nearest double inside. */
  public static double quantile(double u) {
    double z = Quantiles.TABLE.quantile(u);
    if (Math.abs(z) < Quantiles.UNTABULATED) {
      return z;
    }
    return u < 0.5
        ? -beyond(Math.max(u, Double.MIN_NORMAL))
        : beyond(Math.max(1 - u, Math.ulp(0.5)));
  }

  /** Sets z to the quantile of u, for the first {@code count} entries. */
  public static void quantiles(double[] u, double[] z, int count) {
    for (int i = 0; i < count; i++) {
      z[i] = quantile(u[i]);
    }
  }

  /** Returns Φ(z). */
  public static double cdf(double z) {
    if (!(Math.abs(z) < Probabilities.REACH)) {
      return exactCdf(z);
    }
    double[] c = Probabilities.SERIES;
    double node = Math.rint(z * Probabilities.PER_UNIT);
    double t = z - node / Probabilities.PER_UNIT;
    int at = ((int) node + Probabilities.HALF) * Probabilities.TERMS;
    double square = t * t;
    return IndexedTable.cubic(c, at + 4, t) * (square * square) + IndexedTable.cubic(c, at, t);
  }

  private static double beyond(double v) {
    return ROOT_TWO * InverseErfc.value(2 * v);
  }

  /** Returns Φ(z) to rounding, without a table. */
  public static double exactCdf(double z) {
    return 0.5 * Erfc.value(-z / ROOT_TWO);
  }

  /** The table of all but one draw in 2,048. */
  private static final class Quantiles implements IndexedTable.Source {
    static final double UNTABULATED = 100;
    static final IndexedTable TABLE = IndexedTable.of(new Quantiles());

    @Override
    public double quantile(boolean upper, double v) {
      return upper ? beyond(v) : 0 - beyond(v);
    }

    @Override
    public int depth(boolean upper) {
      return 12;
    }

    @Override
    public double end(boolean upper) {
      return upper ? UNTABULATED : -UNTABULATED;
    }

    @Override
    public double toleranceInU() {
      return Double.MIN_NORMAL;
    }

    @Override
    public double toleranceInX() {
      return 9e-12;
    }
  }

  /** Taylor series about even nodes; the derivatives of Φ are Hermite polynomials times n. */
  private static final class Probabilities {
    static final int REACH = 8;
    static final int PER_UNIT = 32;
    static final int HALF = REACH * PER_UNIT;
    static final int TERMS = 8;
    static final double[] SERIES = series();

    private Probabilities() {}

    private static double[] series() {
      double[] series = new double[(2 * HALF + 1) * TERMS];
      for (int node = 0; node <= 2 * HALF; node++) {
        double z = (double) (node - HALF) / PER_UNIT;
        double previous = 0;
        double derivative = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        double factorial = 1;
        series[node * TERMS] = exactCdf(z);
        for (int order = 1; order < TERMS; order++) {
          factorial *= order;
          series[node * TERMS + order] = derivative / factorial;
          double next = -z * derivative - (order - 1) * previous;
          previous = derivative;
          derivative = next;
        }
      }
      return series;
    }
  }
}
