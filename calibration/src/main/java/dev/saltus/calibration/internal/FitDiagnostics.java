package dev.saltus.calibration.internal;

import dev.saltus.api.Range;
import dev.saltus.calibration.ParameterEstimate;
import dev.saltus.calibration.ParameterEstimate.Status;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** What the loss around an optimum says of each parameter. */
public final class FitDiagnostics {
  /** A standard error above this, in a coordinate, is a factor of e in a positive parameter. */
  private static final double UNDETERMINED = 1;

  /** A parameter of either sign may be known to be near 0, yet not to a factor. */
  private static final double UNDETERMINED_SIGNED = 4;

  /** A standard error above this comes from {@link #FLATTEST}, not from the data. */
  private static final double MEANINGLESS = 10;

  /** Added to the information in each direction, so that a flat one has a finite error. */
  private static final double FLATTEST = 1e-6;

  /** A coordinate this far from the typical values, a factor of 20, may be running to a bound. */
  private static final double FAR_OUT = 3;

  /** A move this small that leaves the domain shows that the optimum is on its edge. */
  private static final double TOUCHING = 1e-3;

  /** A rise of the loss below this many log-likelihood units is none that the data could tell. */
  private static final double NO_WORSE = 0.05;

  private final SearchSpace space;
  private final TrialPoint optimum;
  private final boolean[] onBound;
  private final RealMatrix axes;
  private final double[] informations;

  /**
   * Examines an optimum. Its point may have further coordinates after the space's own.
   *
   * @param noise the variance of a residual, or 1 for a likelihood
   */
  public FitDiagnostics(
      SearchSpace space,
      Objective objective,
      TrialPoint optimum,
      Supplier<LocalQuadratic> local,
      double noise) {
    this.space = space;
    this.optimum = optimum;
    int size = optimum.point().length;
    this.onBound = new boolean[size];
    RealMatrix information =
        size == 0
            ? MatrixUtils.createRealIdentityMatrix(1)
            : local.get().curvature().scalarMultiply(1 / noise);
    for (int i = 0; i < space.coordinates().size(); i++) {
      onBound[i] = isOnBound(objective, i, noise);
      if (onBound[i]) {
        information.setRow(i, new double[size]);
        information.setColumn(i, new double[size]);
        information.setEntry(i, i, 1);
      }
    }
    SingularValueDecomposition parts = new SingularValueDecomposition(information);
    this.axes = parts.getV();
    this.informations = parts.getSingularValues();
  }

  /** Returns the standard error of a function of the point, from its gradient. */
  public double standardError(RealVector gradient) {
    RealVector along = axes.preMultiply(gradient);
    return Math.sqrt(
        IntStream.range(0, informations.length)
            .mapToDouble(k -> along.getEntry(k) * along.getEntry(k) / (informations[k] + FLATTEST))
            .sum());
  }

  /** Returns the estimates of the numbers that are fitted or fixed, in the model's order. */
  public List<ParameterEstimate> estimates() {
    List<String> free = space.coordinates().stream().map(Coordinate::name).toList();
    List<ParameterEstimate> estimates = new ArrayList<>();
    space
        .numbers(optimum.point())
        .forEach(
            (name, value) -> {
              if (free.contains(name)) {
                estimates.add(estimate(free.indexOf(name)));
              } else {
                estimates.add(
                    new ParameterEstimate(name, value, OptionalDouble.empty(), Status.FIXED));
              }
            });
    return estimates;
  }

  /** Returns sentences on the parameters that are on a bound or undetermined. */
  public static List<Message> warnings(String model, List<ParameterEstimate> estimates) {
    List<Message> warnings = new ArrayList<>();
    names(estimates, Status.ON_BOUND)
        .ifPresent(
            names ->
                warnings.add(
                    Message.of(model + ": the best fit lies on the bound of " + names + ".")));
    names(estimates, Status.UNDETERMINED)
        .ifPresent(
            names ->
                warnings.add(
                    Message.of(
                        model
                            + ": the data do not determine "
                            + names
                            + "; very different values fit about as well, so consider ",
                        Hint.FIXING,
                        ".")));
    return warnings;
  }

  private static Optional<String> names(List<ParameterEstimate> estimates, Status status) {
    return estimates.stream()
        .filter(estimate -> estimate.status() == status)
        .map(ParameterEstimate::name)
        .reduce((first, second) -> first + ", " + second);
  }

  private ParameterEstimate estimate(int i) {
    Coordinate coordinate = space.coordinates().get(i);
    double at = optimum.point()[i];
    double value = coordinate.value(at);
    if (onBound[i]) {
      return new ParameterEstimate(
          coordinate.name(), value, OptionalDouble.empty(), Status.ON_BOUND);
    }
    RealVector unit = new ArrayRealVector(onBound.length);
    unit.setEntry(i, 1);
    double limit = coordinate.range().equals(Range.any()) ? UNDETERMINED_SIGNED : UNDETERMINED;
    double error = Math.abs(at) < Coordinate.LIMIT ? standardError(unit) : Double.POSITIVE_INFINITY;
    return new ParameterEstimate(
        coordinate.name(),
        value,
        error < MEANINGLESS
            ? OptionalDouble.of(error * coordinate.slope(at))
            : OptionalDouble.empty(),
        error < limit ? Status.FITTED : Status.UNDETERMINED);
  }

  /**
   * It is if the least move leaves the domain, or if it has run toward a bound that is no worse.
   */
  private boolean isOnBound(Objective objective, int i, double noise) {
    if (objective.at(optimum.moved(i, TOUCHING)).isEmpty()
        || objective.at(optimum.moved(i, -TOUCHING)).isEmpty()) {
      return true;
    }
    Coordinate coordinate = space.coordinates().get(i);
    double at = optimum.point()[i];
    if (Math.abs(at) < FAR_OUT || !coordinate.isBoundedToward(at)) {
      return false;
    }
    return Math.abs(at) >= Coordinate.LIMIT
        || objective
            .at(optimum.moved(i, Math.signum(at)))
            .filter(further -> further.loss() - optimum.loss() < NO_WORSE * noise)
            .isPresent();
  }
}
