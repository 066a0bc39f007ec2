package dev.saltus.pricers.fouriersampling;

import dev.saltus.api.PricingException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * An integrand's modulus along one ray from frequency 0, tabulated at x = sinh t, where x counts
 * widths of the peak. In t a power of x is a straight line, so a few hundred nodes reach any tail.
 */
final class Slice {
  /** The table ends where its density in t has fallen to this, as a logarithm. */
  private static final double NEGLIGIBLE = -30;

  /** It goes on at least this far, since the transform of nearly equal jumps comes back. */
  private static final double LEAST_END = 6;

  private static final double MOST_END = 300;
  private static final double LEAST_DECAY = 0.05;
  private static final double FLOOR = -600;

  private final double[] nodes;
  private final double[] heights;

  /**
   * Tabulates a modulus.
   *
   * @param logModulus at x, relative to its value at 0
   * @param step between the first nodes; later steps grow
   */
  Slice(DoubleUnaryOperator logModulus, double step) {
    DoubleStream.Builder times = DoubleStream.builder().add(0);
    DoubleStream.Builder values = DoubleStream.builder().add(0);
    int negligible = 0;
    for (double t = step; t < MOST_END; t += step * Math.max(1, t / 2)) {
      double value = logModulus.applyAsDouble(Math.sinh(t));
      if (Double.isNaN(value) && negligible == 0) {
        throw new PricingException("the transform of the model or the contract is NaN");
      }
      value = value > FLOOR ? value : FLOOR;
      times.add(t);
      values.add(value);
      negligible = value + t < NEGLIGIBLE ? negligible + 1 : 0;
      if (negligible > 3 && t > LEAST_END) {
        break;
      }
    }
    this.nodes = times.build().toArray();
    this.heights = values.build().toArray();
    // Dips are filled, because one between two nodes would otherwise starve its neighbourhood.
    for (int k = heights.length - 2; k >= 0; k--) {
      heights[k] = Math.max(heights[k], heights[k + 1]);
    }
    Arrays.setAll(heights, k -> heights[k] + Math.log(Math.cosh(nodes[k])));
  }

  /** Returns the density that follows the modulus, but falls no faster than x^−(1 + decay). */
  TabulatedAxis axis(double decay) {
    double[] limited = heights.clone();
    int last = nodes.length - 1;
    for (int k = 1; k <= last; k++) {
      limited[k] = Math.max(limited[k], limited[k - 1] - decay * (nodes[k] - nodes[k - 1]));
    }
    int middle = last * 3 / 4;
    double measured = (limited[middle] - limited[last]) / (nodes[last] - nodes[middle]);
    return new TabulatedAxis(nodes, limited, Math.max(measured, LEAST_DECAY));
  }
}
