package dev.saltus.calibration.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Levenberg's damped Newton method inside the coordinates' box.
 *
 * <p>It differs from a library's least squares in three ways that these fits need: it serves a
 * likelihood too; a model's domain is known only by trial, so a refused point just shortens the
 * step; and the damping is the same in every coordinate, so a parameter that hardly matters stays
 * put instead of running to its bound.
 *
 * @param curvature {@link LocalQuadratic#approximate} or {@link LocalQuadratic#exact}
 * @param maxSteps the most steps that it takes
 * @param relativeGain with {@code absoluteGain}, the fall of the loss that is not worth a step
 */
public record DampedNewton(
    BiFunction<Objective, TrialPoint, LocalQuadratic> curvature,
    int maxSteps,
    double relativeGain,
    double absoluteGain) {

  /** A quadratic is not trusted beyond this, a factor of 4.5 in a positive parameter. */
  private static final double LONGEST_STEP = 1.5;

  /** After so many ever shorter steps, what is left to gain is rounding. */
  private static final int MAX_REFUSALS = 12;

  /** One small gain may come from heavy damping; two in a row end the search. */
  private static final int IDLE_STEPS = 2;

  /** Where a descent ended, and whether that was for want of any further gain. */
  public record End(TrialPoint trial, boolean converged) {}

  /** Returns a descent with the cheap curvature. */
  public static DampedNewton approximate(int maxSteps, double relativeGain, double absoluteGain) {
    return new DampedNewton(LocalQuadratic::approximate, maxSteps, relativeGain, absoluteGain);
  }

  /** Lowers the loss from a start. */
  public End from(Objective objective, TrialPoint start) {
    TrialPoint current = start;
    double damping = 0;
    double lastGain = Double.POSITIVE_INFINITY;
    int idle = 0;
    for (int step = 0; step < maxSteps; step++) {
      if (start.point().length == 0 || idle == IDLE_STEPS) {
        return new End(current, true);
      }
      DampedSteps steps = new DampedSteps(curvature.apply(objective, current), current.point());
      damping = Math.max(damping, steps.leastDamping());
      Optional<TrialPoint> next = Optional.empty();
      for (int refusals = 0; next.isEmpty(); refusals++) {
        if (refusals == MAX_REFUSALS) {
          return new End(current, true);
        }
        double loss = current.loss();
        next = objective.at(steps.point(damping)).filter(trial -> trial.loss() < loss);
        damping = next.isPresent() ? damping / 4 : steps.dampingForHalf(damping, refusals);
      }
      double gain = current.loss() - next.get().loss();
      current = next.get();
      boolean small = gain <= absoluteGain + relativeGain * Math.abs(current.loss());
      idle = small && gain <= 2 * lastGain ? idle + 1 : 0;
      lastGain = gain;
    }
    return new End(current, idle == IDLE_STEPS);
  }

  /** The steps from one point, for any damping. A negative curvature counts by its size. */
  private static final class DampedSteps {
    private final double[] from;
    private final RealMatrix axes;
    private final double[] curvatures;
    private final RealVector slopes;

    DampedSteps(LocalQuadratic local, double[] from) {
      RealVector gradient = local.gradient().copy();
      RealMatrix curvature = local.curvature().copy();
      for (int i = 0; i < from.length; i++) {
        if (Math.abs(from[i]) >= Coordinate.LIMIT && from[i] * gradient.getEntry(i) < 0) {
          gradient.setEntry(i, 0);
          curvature.setRow(i, new double[from.length]);
          curvature.setColumn(i, new double[from.length]);
        }
      }
      SingularValueDecomposition parts = new SingularValueDecomposition(curvature);
      this.from = from;
      this.axes = parts.getV();
      this.curvatures = parts.getSingularValues();
      this.slopes = axes.preMultiply(gradient);
    }

    double leastDamping() {
      return dampingFor(LONGEST_STEP, 1e-15 * curvatures[0] + Double.MIN_NORMAL);
    }

    /** Returns a damping that at least halves the step, and more after each refusal. */
    double dampingForHalf(double damping, int refusals) {
      return dampingFor(step(damping).getNorm() / (2 + refusals), damping);
    }

    private double dampingFor(double length, double least) {
      double damping = least;
      while (step(damping).getNorm() > length) {
        damping *= 1.5;
      }
      return damping;
    }

    double[] point(double damping) {
      RealVector move = axes.operate(step(damping));
      double[] point = new double[from.length];
      Arrays.setAll(
          point,
          i -> Math.max(-Coordinate.LIMIT, Math.min(Coordinate.LIMIT, from[i] - move.getEntry(i))));
      return point;
    }

    private RealVector step(double damping) {
      return slopes.ebeDivide(MatrixUtils.createRealVector(curvatures).mapAddToSelf(damping));
    }
  }
}
