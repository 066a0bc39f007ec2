package dev.saltus.pricers.fourier.internal.grid;

/**
 * Quadrature weights for a half-line whose end lies anywhere between the nodes.
 *
 * <p>The weight of a node x cells above the end is the integral up to x of sinc(s) exp(−s²/50).
 * That is a step whose spectrum is the sharp step's up to near the grid's highest frequency, so the
 * sum is exact for band-limited integrands. It differs from 0 and 1 only within {@link #REACH}
 * cells.
 */
final class HalfLineWeights {

  /** In cells: there the Gaussian factor is below 1e-12. */
  static final int REACH = 38;

  private static final double TWICE_VARIANCE = 50;

  /** Entries of the table, enough for interpolation to be exact to rounding. */
  private static final int PER_CELL = 32;

  private static final int MIDDLE = 2048;
  private static final double[] TABLE = table();

  private HalfLineWeights() {}

  /** Returns the weight of a node that lies {@code cells} above the end, less the sharp step. */
  static double excess(double cells, Interpolator interpolator) {
    return interpolator.read(TABLE, MIDDLE + cells * PER_CELL) - (cells > 0 ? 1 : 0);
  }

  /** Integrates by the three-point Gauss rule, which is exact to rounding on so short a panel. */
  private static double[] table() {
    double[] table = new double[2 * MIDDLE];
    double side = Math.sqrt(0.15) / PER_CELL;
    double integral = 0;
    for (int i = 0; i < MIDDLE; i++) {
      table[MIDDLE + i] = 0.5 + integral;
      table[MIDDLE - i] = 0.5 - integral;
      double s = (i + 0.5) / PER_CELL;
      integral += (5 * kernel(s - side) + 8 * kernel(s) + 5 * kernel(s + side)) / (18 * PER_CELL);
    }
    return table;
  }

  private static double kernel(double s) {
    return Math.sin(Math.PI * s) / (Math.PI * s) * Math.exp(-s * s / TWICE_VARIANCE);
  }
}
