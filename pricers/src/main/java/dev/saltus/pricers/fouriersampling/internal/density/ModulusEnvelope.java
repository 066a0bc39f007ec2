package dev.saltus.pricers.fouriersampling.internal.density;

import dev.saltus.api.PricingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * An envelope of an integrand's modulus along one ray from frequency 0, tabulated at x = sinh t,
 * where x counts widths of the peak. In t a power of x is a straight line, so a few hundred nodes
 * reach any tail.
 *
 * <p>The transform of nearly equal jumps dies away and then comes back, in peaks that are narrower
 * than a cell. Its logarithm swings slowly, so each of its rises is followed to the top.
 */
public final class ModulusEnvelope {
  /** The table ends where its density in t has fallen below this, as a logarithm, for good. */
  private static final double NEGLIGIBLE = -30;

  /** So many in a row, beyond t = 6 or 200 widths, show that no peak returns. */
  private static final int FALLING_NODES = 8;

  private static final double LEAST_END = 6;

  /** The square of sinh t overflows soon after. */
  private static final double MOST_END = 300;

  /** Keeps the tail beyond the table integrable. */
  private static final double LEAST_DECAY = 0.05;

  /** Keeps every density above underflow. */
  private static final double FLOOR = -600;

  private final double[] nodes;
  private final double[] heights;

  /**
   * Tabulates a modulus.
   *
   * @param logModulus at x, relative to its value at 0
   * @param step between the first nodes; later steps grow
   */
  public ModulusEnvelope(DoubleUnaryOperator logModulus, double step) {
    List<Double> times = new ArrayList<>(List.of(0.0));
    List<Double> values = new ArrayList<>(List.of(0.0));
    int falling = 0;
    for (double t = step; t < MOST_END; t += step * Math.max(1, t / 2)) {
      double value = logModulus.applyAsDouble(Math.sinh(t));
      double before = values.get(values.size() - 1);
      if (Double.isNaN(value)) {
        if (before + t > NEGLIGIBLE) {
          throw new PricingException("the transform of the model or the contract is NaN");
        }
        break;
      }
      times.add(t);
      values.add(value);
      falling = value + t < NEGLIGIBLE && value <= before ? falling + 1 : 0;
      if (falling >= FALLING_NODES && t > LEAST_END) {
        break;
      }
    }
    this.nodes = times.stream().mapToDouble(Double::doubleValue).toArray();
    this.heights = envelope(logModulus, values);
  }

  /** Returns the log of the density in t that follows the highest modulus from each node on. */
  private double[] envelope(DoubleUnaryOperator logModulus, List<Double> values) {
    double[] highest = values.stream().mapToDouble(value -> Math.max(value, FLOOR)).toArray();
    for (int k = nodes.length - 2; k >= 0; k--) {
      if (k > 0 && values.get(k) > values.get(k - 1) && values.get(k) >= values.get(k + 1)) {
        highest[k + 1] = Math.max(highest[k + 1], top(logModulus, k));
      }
      highest[k] = Math.max(highest[k], highest[k + 1]);
    }
    Arrays.setAll(highest, k -> highest[k] + Math.log(Math.cosh(nodes[k])));
    return highest;
  }

  private double top(DoubleUnaryOperator logModulus, int node) {
    return new BrentOptimizer(1e-9, 3e-3 * (nodes[node + 1] - nodes[node]))
        .optimize(
            new UnivariateObjectiveFunction(t -> logModulus.applyAsDouble(Math.sinh(t))),
            GoalType.MAXIMIZE,
            new SearchInterval(nodes[node - 1], nodes[node + 1], nodes[node]),
            new MaxEval(100))
        .getValue();
  }

  /** Returns the density that follows the envelope, but falls no faster than x^−(1 + decay). */
  public TabulatedDensity axis(double decay) {
    double[] limited = heights.clone();
    int last = nodes.length - 1;
    for (int k = 1; k <= last; k++) {
      limited[k] = Math.max(limited[k], limited[k - 1] - decay * (nodes[k] - nodes[k - 1]));
    }
    int middle = last * 3 / 4;
    double measured = (limited[middle] - limited[last]) / (nodes[last] - nodes[middle]);
    return new TabulatedDensity(nodes, limited, Math.max(measured, LEAST_DECAY));
  }
}
