package dev.saltus.calibration.internal;

import dev.saltus.api.PricingException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A loss that is built from many terms: half the sum of squared residuals, or the negative of a sum
 * of log-densities. Either way the products of the terms' gradients approximate its curvature (the
 * approximations of Gauss and Newton, and of Berndt, Hall, Hall and Hausman).
 */
public final class Objective {
  private final Function<double[], double[]> terms;
  private final boolean squares;
  private final Function<TrialPoint, Function<double[], double[]>> tangents;

  private Objective(
      Function<double[], double[]> terms,
      boolean squares,
      Function<TrialPoint, Function<double[], double[]>> tangents) {
    this.tangents = tangents;
    this.terms = terms;
    this.squares = squares;
  }

  /**
   * Returns the objective of least squares. The function throws where it has no value, and serves
   * several threads.
   */
  public static Objective ofResiduals(Function<double[], double[]> residuals) {
    return new Objective(residuals, true, at -> residuals);
  }

  /** Returns the objective of maximum likelihood. The function throws where it has no value. */
  public static Objective ofLogDensities(Function<double[], double[]> logDensities) {
    return new Objective(logDensities, false, at -> logDensities);
  }

  /** Returns a copy that has, at each point, a cheaper function with the same terms and slopes. */
  public Objective withTangents(Function<TrialPoint, Function<double[], double[]>> cheaper) {
    return new Objective(terms, squares, cheaper);
  }

  /** Returns an objective that serves for first differences at a point. */
  Objective tangentAt(TrialPoint at) {
    return new Objective(tangents.apply(at), squares, tangents);
  }

  /** Evaluates a point, or returns nothing if it has no finite loss. */
  public Optional<TrialPoint> at(double[] point) {
    return Attempt.of(() -> evaluate(point));
  }

  /** Returns the best of the points that have a loss, best first. */
  public List<TrialPoint> best(List<double[]> points, int count) {
    return points.stream()
        .flatMap(point -> at(point).stream())
        .sorted(TrialPoint.BY_LOSS)
        .limit(count)
        .toList();
  }

  /** Returns why a point has no loss. */
  public String refusal(double[] point) {
    StringBuilder reason = new StringBuilder();
    Attempt.of(() -> evaluate(point), reason::append);
    return reason.toString();
  }

  /** Returns the derivative of the loss in one term. */
  double slope(double term) {
    return squares ? term : -1;
  }

  private TrialPoint evaluate(double[] point) {
    double[] values = terms.apply(point);
    double loss = Arrays.stream(values).map(term -> squares ? term * term / 2 : -term).sum();
    if (!Double.isFinite(loss)) {
      throw new PricingException("the model gave a value that is not a finite number");
    }
    return new TrialPoint(point, values, loss);
  }
}
