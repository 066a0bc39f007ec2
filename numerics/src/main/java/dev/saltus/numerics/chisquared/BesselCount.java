package dev.saltus.numerics.chisquared;

/**
 * The mean n and variance s of a count N with P(N = j) in proportion to (y²/4)^j / (j! Γ(a + j)),
 * for one shape a above 0 and every y. Immutable.
 *
 * <p>From one shape to the next, n(a) = (y²/4) / (a + n(a + 1)), and s(a) = n(a) (1 − s(a + 1) / (a
 * + n(a + 1))). The table holds the shape a + 1, which is smooth however small a is.
 */
public final class BesselCount {
  /** A bound on the relative error of a mean. */
  public static final double MEAN_ERROR = 1e-11;

  private static final int LAST_NODE = 1024;

  /**
   * The recurrence is run until it has shrunk the error of its start by the exponential of this.
   */
  private static final double FORGETTING = 40;

  private final double shape;

  /** The y of the middle node. Nodes are even in q = y / (y + middle), and hold moments over yq. */
  private final double middle;

  private final double[] means = new double[LAST_NODE + 1];
  private final double[] variances = new double[LAST_NODE + 1];

  /** Builds the table. */
  public BesselCount(double shape) {
    this.shape = shape;
    this.middle = shape + 3;
    means[0] = middle / (4 * (shape + 1));
    variances[0] = means[0];
    means[LAST_NODE] = 0.5;
    variances[LAST_NODE] = 0.25;
    for (int node = 1; node < LAST_NODE; node++) {
      double y = middle * node / (LAST_NODE - node);
      int depth = 12 + (int) Math.min(Math.sqrt(FORGETTING * y), FORGETTING / 2 * y / (shape + 1));
      double mean = y * y / (2 * (shape + depth + Math.hypot(shape + depth, y)));
      double variance = mean / 2;
      for (int level = depth; level >= 1; level--) {
        double reciprocal = 1 / (shape + level + mean);
        mean = y * y / 4 * reciprocal;
        variance = mean * (1 - variance * reciprocal);
      }
      means[node] = mean * LAST_NODE / (y * node);
      variances[node] = variance * LAST_NODE / (y * node);
    }
  }

  /** Writes the mean and the variance for each y of a block, which must be at least 0. */
  public void moments(double[] y, double[] meansOut, double[] variancesOut, int count) {
    places(y, meansOut, count);
    for (int i = 0; i < count; i++) {
      double place = meansOut[i];
      double unit = y[i] * place * (1.0 / LAST_NODE);
      meansOut[i] = unit * QuantileSurface.between(means, place);
      variancesOut[i] = unit * QuantileSurface.between(variances, place);
    }
    stepDown(y, meansOut, variancesOut, count);
  }

  private void places(double[] y, double[] places, int count) {
    double half = middle;
    for (int i = 0; i < count; i++) {
      places[i] = LAST_NODE * y[i] / (y[i] + half);
    }
  }

  private void stepDown(double[] y, double[] meansOut, double[] variancesOut, int count) {
    double a = shape;
    for (int i = 0; i < count; i++) {
      double reciprocal = 1 / (a + meansOut[i]);
      double mean = y[i] * y[i] * 0.25 * reciprocal;
      meansOut[i] = mean;
      variancesOut[i] = mean * (1 - variancesOut[i] * reciprocal);
    }
  }
}
