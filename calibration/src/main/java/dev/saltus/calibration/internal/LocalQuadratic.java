package dev.saltus.calibration.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The gradient and the curvature of a loss at a point, by finite differences. */
public record LocalQuadratic(RealVector gradient, RealMatrix curvature) {

  /** Long enough to stand above the noise of an inversion, and short enough to be linear. */
  private static final double FIRST_STEP = 1e-6;

  /** Along a flat direction a standard error is huge, and the step stays local all the same. */
  private static final double LONGEST_SECOND_STEP = 0.02;

  /** The share of a standard error over which second differences are taken. */
  private static final double SECOND_STEP = 0.05;

  /** Takes the curvature from the terms' gradients, at one evaluation a coordinate, in parallel. */
  public static LocalQuadratic approximate(Objective objective, TrialPoint at) {
    int size = at.point().length;
    RealVector slopes = new ArrayRealVector(at.terms()).map(objective::slope);
    Objective tangent = objective.tangentAt(at);
    RealVector[] columns =
        IntStream.range(0, size)
            .parallel()
            .mapToObj(i -> difference(tangent, at, i))
            .toArray(RealVector[]::new);
    RealVector gradient = new ArrayRealVector(size);
    RealMatrix curvature = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {

      gradient.setEntry(i, columns[i].dotProduct(slopes));
      for (int j = 0; j <= i; j++) {
        setBoth(curvature, i, j, columns[i].dotProduct(columns[j]));
      }
    }
    return new LocalQuadratic(gradient, curvature);
  }

  /** Takes the curvature from second differences, or approximates it beside the domain's edge. */
  public static LocalQuadratic exact(Objective objective, TrialPoint at) {
    LocalQuadratic rough = approximate(objective, at);
    int size = at.point().length;
    double[] steps = new double[size];
    Arrays.setAll(
        steps,
        i ->
            Math.min(LONGEST_SECOND_STEP, SECOND_STEP / Math.sqrt(rough.curvature.getEntry(i, i))));
    RealVector gradient = new ArrayRealVector(size);
    RealMatrix curvature = MatrixUtils.createRealMatrix(size, size);
    double[] bends = new double[size];
    for (int i = 0; i < size; i++) {
      double up = rise(objective, at, at.moved(i, steps[i]));
      double down = rise(objective, at, at.moved(i, -steps[i]));
      bends[i] = up + down;
      gradient.setEntry(i, (up - down) / (2 * steps[i]));
      curvature.setEntry(i, i, bends[i] / (steps[i] * steps[i]));
      for (int j = 0; j < i; j++) {
        double[] forward = at.moved(i, steps[i]);
        double[] backward = at.moved(i, -steps[i]);
        forward[j] += steps[j];
        backward[j] -= steps[j];
        double bend = rise(objective, at, forward) + rise(objective, at, backward);
        setBoth(curvature, i, j, (bend - bends[i] - bends[j]) / (2 * steps[i] * steps[j]));
      }
    }
    return Double.isFinite(curvature.getFrobeniusNorm())
        ? new LocalQuadratic(gradient, curvature)
        : rough;
  }

  /** Returns a difference over a small step up, or else down, whichever stays in the domain. */
  public static <T> Optional<T> overFirstStep(DoubleFunction<Optional<T>> difference) {
    return difference.apply(FIRST_STEP).or(() -> difference.apply(-FIRST_STEP));
  }

  private static RealVector difference(Objective objective, TrialPoint at, int coordinate) {
    RealVector here = new ArrayRealVector(at.terms(), false);
    return overFirstStep(
            step ->
                objective
                    .at(at.moved(coordinate, step))
                    .map(
                        near ->
                            new ArrayRealVector(near.terms())
                                .combineToSelf(1 / step, -1 / step, here)))
        .orElseGet(() -> new ArrayRealVector(at.terms().length));
  }

  private static double rise(Objective objective, TrialPoint from, double[] to) {
    return objective
        .at(to)
        .map(trial -> trial.loss() - from.loss())
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static void setBoth(RealMatrix matrix, int i, int j, double value) {
    matrix.setEntry(i, j, value);
    matrix.setEntry(j, i, value);
  }
}
