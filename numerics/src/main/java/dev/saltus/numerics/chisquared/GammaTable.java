package dev.saltus.numerics.chisquared;

/** The quantiles of gamma laws of every shape, from one table that is built on first use. */
public final class GammaTable {
  /** A bound on the error of a law's mean, as a share of the larger of its deviation and scale. */
  public static final double MEAN_ERROR = 1e-6;

  private static final int LAST_ROW = 144;
  private static final int CELLS = 96;

  /** The middle row's fourth root of twice the shape; the law changes fastest below it. */
  private static final double MIDDLE = 1.5;

  /** It holds √(2G) − √(2k), for G of shape k, which is 0 at k = 0 and normal for large k. */
  private static final QuantileSurface SURFACE = surface();

  private GammaTable() {}

  private static QuantileSurface surface() {
    QuantileSurface surface = new QuantileSurface(LAST_ROW, CELLS);
    for (int row = 1; row < LAST_ROW; row++) {
      surface.fill(row, ChiQuantiles.of(Math.pow(MIDDLE * row / (LAST_ROW - row), 4), 0));
    }
    surface.fillNormal(LAST_ROW, Math.sqrt(0.5));
    return surface;
  }

  /**
   * Replaces each mean by the quantile of the gamma law with that mean and variance, both above 0,
   * at a normal score. It overwrites the variances.
   */
  public static void quantiles(
      double[] means, double[] variances, double[] scores, double[] work, int count) {
    sizes(means, variances, count);
    rows(variances, work, count);
    QuantileSurface surface = SURFACE;
    for (int i = 0; i < count; i++) {
      work[i] = surface.at(work[i], surface.cellOf(scores[i]));
    }
    for (int i = 0; i < count; i++) {
      double ratio = 1 + work[i] / variances[i];
      means[i] *= ratio * ratio;
    }
  }

  private static void sizes(double[] means, double[] variances, int count) {
    for (int i = 0; i < count; i++) {
      variances[i] = means[i] * Math.sqrt(2 / variances[i]);
    }
  }

  private static void rows(double[] sizes, double[] rows, int count) {
    for (int i = 0; i < count; i++) {
      double root = Math.sqrt(sizes[i]);
      rows[i] = LAST_ROW * root / (root + MIDDLE);
    }
  }
}
