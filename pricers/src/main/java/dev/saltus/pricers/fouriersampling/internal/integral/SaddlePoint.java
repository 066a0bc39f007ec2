package dev.saltus.pricers.fouriersampling.internal.integral;

import dev.saltus.api.PricingException;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Finds the damping at which an integrand's peak is lowest. The phase is stationary there, so the
 * integrand hardly changes sign where it matters. The log of the peak is convex in the damping, and
 * its curvature is also that of the modulus in the frequency.
 */
public final class SaddlePoint {
  private static final int MOST_STEPS = 60;

  /** The step of derivatives, over the room to the nearest wall. */
  private static final double DIFFERENCE = 1e-3;

  /** A gain in the log of the peak that no longer changes the variance. */
  private static final double CONVERGED = 1e-4;

  /** A peak below this is of no weight in any price, and a lower one could underflow. */
  private static final double LOWEST_LOG_PEAK = -150;

  /** How strongly the point is kept from the walls of the region. */
  private static final double REPULSION = 0.05;

  /** Limits the stretch of a flat direction to a thousand. */
  private static final double LEAST_EIGENVALUE = 1e-6;

  private final ParsevalIntegral integral;
  private final double[] start;
  private final int size;

  private SaddlePoint(ParsevalIntegral integral, double[] start) {
    this.integral = integral;
    this.start = start;
    this.size = integral.dimensions();
  }

  /**
   * Minimises log peak − repulsion × Σ log(distance to a wall) by Newton's method. A transform can
   * be finite at the edge of its strip, so without the walls' term the minimum could lie on one.
   */
  public static double[] damping(ParsevalIntegral integral, double[] start) {
    SaddlePoint search = new SaddlePoint(integral, start);
    double[] damping = start;
    double height = search.height(damping);
    for (int step = 0; step < MOST_STEPS && height > LOWEST_LOG_PEAK; step++) {
      double[] next = search.descend(damping, height);
      double gain = height - search.height(next);
      damping = next;
      height -= gain;
      if (!(gain > CONVERGED)) {
        break;
      }
    }
    return damping;
  }

  /** Returns about the size of an integral's value, or infinity if it cannot be sampled. */
  public static double approximate(ParsevalIntegral integral) {
    Optional<double[]> start = integral.region().interior();
    if (start.isEmpty() || !integral.law().hasFullRank()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] saddle = damping(integral, start.get());
    double volume = new LUDecomposition(whitening(curvature(integral, saddle)), 0).getDeterminant();
    return Math.abs(integral.factor() * volume)
        * Math.exp(integral.logPeak(saddle))
        * Math.pow(2 * Math.PI, saddle.length / 2.0);
  }

  /** Returns the matrix of the second derivatives of −log modulus at frequency 0. */
  public static RealMatrix curvature(ParsevalIntegral integral, double[] damping) {
    int size = integral.dimensions();
    double[] steps = steps(integral, damping);
    double peak = integral.logPeak(damping);
    RealMatrix curvature = MatrixUtils.createRealMatrix(size, size);
    double[] drops = new double[size];
    for (int j = 0; j < size; j++) {
      for (int k = j; k >= 0; k--) {
        double[] frequency = new double[size];
        frequency[j] = steps[j];
        frequency[k] = steps[k];
        double drop = peak - integral.log(damping, frequency).getReal();
        drops[j] = k == j ? drop : drops[j];
        double entry = (k == j ? 2 * drop : drop - drops[j] - drops[k]) / (steps[j] * steps[k]);
        if (!Double.isFinite(entry)) {
          throw new PricingException(
              "the transform of the model or the contract is not finite at the damping "
                  + Arrays.toString(damping));
        }
        curvature.setEntry(j, k, entry);
        curvature.setEntry(k, j, entry);
      }
    }
    return curvature;
  }

  /** Returns the diagonal matrix of the widths along the axes. */
  public static RealMatrix widths(RealMatrix curvature) {
    double[] widths = new double[curvature.getRowDimension()];
    Arrays.setAll(widths, j -> 1 / Math.sqrt(Math.max(Math.abs(curvature.getEntry(j, j)), 1e-100)));
    return MatrixUtils.createRealDiagonalMatrix(widths);
  }

  /**
   * Returns the A with AᵀCA = I whose columns stay closest to the axes. A payoff that changes sign
   * can make C indefinite, so its eigenvalues count by their size.
   */
  public static RealMatrix whitening(RealMatrix curvature) {
    RealMatrix widths = widths(curvature);
    if (curvature.getRowDimension() == 1) {
      return widths;
    }
    RealMatrix scaled = widths.multiply(curvature).multiply(widths);
    EigenDecomposition eigen =
        new EigenDecomposition(scaled.add(scaled.transpose()).scalarMultiply(0.5));
    double[] roots =
        Arrays.stream(eigen.getRealEigenvalues())
            .map(value -> 1 / Math.sqrt(Math.max(Math.abs(value), LEAST_EIGENVALUE)))
            .toArray();
    return widths
        .multiply(eigen.getV())
        .multiply(MatrixUtils.createRealDiagonalMatrix(roots))
        .multiply(eigen.getVT());
  }

  private static double[] steps(ParsevalIntegral integral, double[] damping) {
    double[] steps = new double[damping.length];
    Arrays.setAll(
        steps,
        j -> DIFFERENCE * Math.min(integral.region().room(damping, j), 1 + Math.abs(damping[j])));
    return steps;
  }

  private double height(double[] damping) {
    if (!integral.region().contains(damping)) {
      return Double.POSITIVE_INFINITY;
    }
    double height = integral.logPeak(damping);
    for (DampingRegion.Wall wall : integral.region().walls()) {
      // Slacks are measured against the start, so that distant walls add no large constant.
      height -= REPULSION * Math.log(wall.slack(damping) / wall.slack(start));
    }
    return height;
  }

  /** Returns a lower point along Newton's direction, or the same one if there is none. */
  private double[] descend(double[] damping, double height) {
    RealMatrix root = whitening(curvature(integral, damping).add(wallCurvature(damping)));
    double[] direction = root.operate(root.preMultiply(gradient(damping)));
    for (double length = 1; length > 1e-20; length /= 2) {
      double[] next = damping.clone();
      for (int j = 0; j < size; j++) {
        next[j] -= length * direction[j];
      }
      double found = height(next);
      if (found < height && found > 2 * LOWEST_LOG_PEAK) {
        return next;
      }
    }
    return damping;
  }

  private double[] gradient(double[] damping) {
    double[] steps = steps(integral, damping);
    double[] gradient = new double[size];
    for (int j = 0; j < size; j++) {
      double[] up = damping.clone();
      double[] down = damping.clone();
      up[j] += steps[j];
      down[j] -= steps[j];
      gradient[j] = (height(up) - height(down)) / (2 * steps[j]);
    }
    return gradient;
  }

  private RealMatrix wallCurvature(double[] damping) {
    RealMatrix curvature = MatrixUtils.createRealMatrix(size, size);
    for (DampingRegion.Wall wall : integral.region().walls()) {
      double weight = REPULSION / Math.pow(wall.slack(damping), 2);
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < size; k++) {
          curvature.addToEntry(j, k, weight * wall.normal(j) * wall.normal(k));
        }
      }
    }
    return curvature;
  }
}
