package dev.saltus.calibration.history;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;

/**
 * A log-density on one side of its shift, interpolated from a few dozen values, so that a
 * likelihood costs little more for many returns than for few.
 *
 * <p>The nodes are the whole numbers of t = a ln|x| + b asinh((|x| − centre)/scale): geometric
 * toward a cusp at the shift and into the tail, and even across the bulk. They do not adapt, so the
 * result is smooth in the model's parameters. Each is computed when it is first needed.
 */
final class DensityGrid {

  /**
   * The a and b above: nodes for each factor of e toward the shift, and for each scale of the bulk.
   */
  private static final double NODES_TOWARD_SHIFT = 1.5;

  private static final double NODES_ACROSS_BULK = 6;
  private static final int POINTS = 6;
  private static final double[] WEIGHTS = {
    -1 / 120.0, 1 / 24.0, -1 / 12.0, 1 / 12.0, -1 / 24.0, 1 / 120.0
  };

  private final StepDensity density;
  private final int side;
  private final double centre;
  private final double scale;
  private final Map<Integer, Double> nodes = new HashMap<>();
  private final double[] stencil = new double[POINTS];
  private int stencilStart = Integer.MIN_VALUE;

  /**
   * Prepares one side.
   *
   * @param side 1 above the shift, −1 below it
   * @param centre the middle of the returns, from the shift
   */
  DensityGrid(StepDensity density, int side, double centre, double scale) {
    this.density = density;
    this.side = side;
    this.centre = side * centre;
    this.scale = scale;
  }

  /** Returns Lagrange's polynomial through the six nodes around x. */
  double log(double x) {
    double logDistance = Math.log(side * x);
    double t = position(side * x, logDistance);
    int start = (int) Math.floor(t) - POINTS / 2 + 1;
    if (start != stencilStart) {
      stencilStart = start;
      Arrays.setAll(
          stencil, k -> nodes.computeIfAbsent(start + k, node -> atNode(node, logDistance)));
    }
    double sum = 0;
    double product = 1;
    for (int k = 0; k < POINTS; k++) {
      double offset = t - (start + k);
      sum = sum * offset + WEIGHTS[k] * stencil[k] * product;
      product *= offset;
    }
    return sum;
  }

  private double position(double distance, double logDistance) {
    return NODES_TOWARD_SHIFT * logDistance
        + NODES_ACROSS_BULK * FastMath.asinh((distance - centre) / scale);
  }

  private double atNode(int node, double nearLogDistance) {
    double reach = POINTS / NODES_TOWARD_SHIFT;
    double logDistance =
        new BrentSolver(1e-16, 1e-15, 1e-14)
            .solve(
                200,
                log -> position(Math.exp(log), log) - node,
                nearLogDistance - reach,
                nearLogDistance + reach);
    return density.unaveraged(side * Math.exp(logDistance));
  }
}
