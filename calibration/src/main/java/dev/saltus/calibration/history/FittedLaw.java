package dev.saltus.calibration.history;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.calibration.internal.Attempt;
import dev.saltus.numerics.contour.Expectations;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** The law of one step's log-return, for comparing it with the returns in a picture. */
public final class FittedLaw {
  private static final double ACCURACY = 1e-7;

  /** Quantiles are sought within this many scales of the returns' middle. */
  private static final double REACH = 200;

  private final Supplier<DoubleUnaryOperator> density;
  private final Supplier<DoubleUnaryOperator> quantile;

  private FittedLaw(Supplier<DoubleUnaryOperator> density, Supplier<DoubleUnaryOperator> quantile) {
    this.density = density;
    this.quantile = quantile;
  }

  /** Returns the normal law with the mean and the variance of the returns. */
  public static FittedLaw normal(Returns returns) {
    double[] values = returns.values();
    NormalDistribution law =
        new NormalDistribution(
            null, StatUtils.mean(values), Math.sqrt(StatUtils.populationVariance(values)));
    return new FittedLaw(() -> law::density, () -> law::inverseCumulativeProbability);
  }

  static FittedLaw of(CharacteristicFunction law, double shift, SortedReturns sample) {
    double scale = sample.scale();
    double middle = sample.median();
    return new FittedLaw(
        () -> {
          StepDensity step = new StepDensity(law, scale);
          return x -> Math.exp(step.log(x - shift));
        },
        () -> {
          Expectations tails = Expectations.of(law, ACCURACY);
          return p ->
              new BrentSolver(ACCURACY * scale)
                  .solve(
                      200,
                      x -> tails.below(x - shift).value() - p,
                      middle - REACH * scale,
                      middle + REACH * scale,
                      middle + scale / 8);
        });
  }

  /** Returns the density at each log-return, or NaN where it cannot be computed. */
  public double[] densities(double[] logReturns) {
    return apply(density.get(), logReturns);
  }

  /** Returns the quantile of each probability, or NaN where it cannot be computed. */
  public double[] quantiles(double[] probabilities) {
    return apply(quantile.get(), probabilities);
  }

  private static double[] apply(DoubleUnaryOperator function, double[] arguments) {
    return Arrays.stream(arguments)
        .map(x -> Attempt.of(() -> function.applyAsDouble(x)).orElse(Double.NaN))
        .toArray();
  }
}
