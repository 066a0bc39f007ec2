package dev.saltus.numerics.table;

/** The cubic of one cell of an {@link IndexedTable}, and how far it misses. */
final class CellFit {
  /** With the two ends, nodes at which the error of a cubic ripples evenly. */
  private static final double NODE = 1 - Math.sqrt(0.5);

  /** Where the first ripple peaks, and the fit is tested; likewise from the other end. */
  private static final double PEAK = 0.1173;

  private static final double[] PLACES = {0, PEAK, NODE, 1 - NODE, 1 - PEAK, 1};

  final double[] coefficients = new double[IndexedTable.CELL];
  private final IndexedTable.Source source;
  private final double toleranceInU;
  private final double toleranceInX;
  private final boolean keepsSign;

  private final double[] x = new double[PLACES.length];

  CellFit(IndexedTable.Source source) {
    this.source = source;
    this.toleranceInU = source.toleranceInU();
    this.toleranceInX = source.toleranceInX();
    this.keepsSign = source.keepsSign();
  }

  /** Returns the quantile, held between two values that enclose it. */
  double quantile(boolean upper, double v, double first, double last) {
    double value = source.quantile(upper, v);
    return upper ? Math.max(last, Math.min(first, value)) : Math.max(first, Math.min(last, value));
  }

  /** Fits a cell whose ends are known, and returns its error over the tolerance. */
  double fit(boolean upper, double start, double width, double first, double last) {
    x[0] = first;
    x[5] = last;
    for (int i = 1; i < 5; i++) {
      x[i] = first == last ? first : quantile(upper, start + PLACES[i] * width, x[i - 1], last);
    }
    interpolate(x, width);
    double rounding = 4 * Math.ulp(Math.max(Math.abs(first), Math.abs(last)));
    double miss = Math.max(miss(1, width), miss(4, width)) - rounding;

    boolean changesSign = keepsSign && Math.signum(first) != Math.signum(last);
    if (changesSign) {
      return Math.max(width / toleranceInU, inMeans(miss, start, width));
    }
    if (miss <= 0) {
      return 0;
    }
    double inU = Math.min(1, miss / leastSlope()) * width / toleranceInU;
    return Math.max(Math.min(inU, miss / toleranceInX), inMeans(miss, start, width));
  }

  private double inMeans(double miss, double start, double width) {
    double leverage = source.leverage(x[2]);
    return leverage == 0 ? 0 : miss * leverage * Math.min(start, 64 * width) / toleranceInU;
  }

  private double miss(int test, double width) {
    return Math.abs(IndexedTable.cubic(coefficients, 0, PLACES[test] * width) - x[test]);
  }

  private double leastSlope() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < x.length; i++) {
      least = Math.min(least, Math.abs(x[i] - x[i - 1]) / (PLACES[i] - PLACES[i - 1]));
    }
    return least;
  }

  /** Passes a cubic through four nodes, or a line through the ends if the cubic would turn back. */
  private void interpolate(double[] y, double width) {
    double left = (y[2] - y[0]) / NODE;
    double middle = (y[3] - y[2]) / (1 - 2 * NODE);
    double right = (y[5] - y[3]) / NODE;
    double second = (middle - left) / (1 - NODE);
    double cube = (right - middle) / (1 - NODE) - second;
    double square = second - cube;
    double linear = left - NODE * second + NODE * (1 - NODE) * cube;
    double rise = y[5] - y[0];
    // The derivative keeps the sign of the rise if its three Bernstein coefficients do.
    double sign = Math.signum(rise);
    boolean monotone =
        sign * linear > 0
            && sign * (linear + square) > 0
            && sign * (linear + 2 * square + 3 * cube) > 0;
    double perV = 1 / width;
    coefficients[0] = y[0];
    coefficients[1] = (monotone ? linear : rise) * perV;
    coefficients[2] = monotone ? square * perV * perV : 0;
    coefficients[3] = monotone ? cube * perV * perV * perV : 0;
  }
}
