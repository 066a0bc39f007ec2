package dev.saltus.pricers.montecarlo.internal.greeks;

import dev.saltus.api.pricing.Result;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.pricers.internal.Stencil;
import dev.saltus.pricers.internal.sampling.GrowingSample;
import dev.saltus.pricers.internal.sampling.Tally;
import dev.saltus.pricers.montecarlo.internal.estimator.ControlVariateEstimator;
import dev.saltus.pricers.montecarlo.internal.estimator.EstimatorDesign;
import dev.saltus.pricers.montecarlo.internal.estimator.PathIntegrand;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import dev.saltus.pricers.montecarlo.internal.estimator.SampledColumns;
import dev.saltus.pricers.montecarlo.internal.estimator.TreatedPayoff;
import dev.saltus.pricers.montecarlo.internal.planning.Planner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/**
 * Weighs the controls for each Greek, reads the Greeks off a finished run, and bounds what its
 * differences add to their errors.
 */
public final class SampledGreeks {
  /** The share of the run that is repeated with doubled steps, to see the error of differencing. */
  private static final int SUBSAMPLE = 16;

  /** The least size of that repeat. */
  private static final int SMALLEST_SUBSAMPLE = 256;

  /** A stream that neither the run nor its trials use. */
  private static final int STREAM = -100;

  /** The tables' error in a control, as a share of its size. A difference below it is no signal. */
  private static final double CONTROL_NOISE = 1e-9;

  /** A control's difference must be this many times the error of its mean to be of use. */
  private static final double MEAN_ERROR_MARGIN = 1000;

  private SampledGreeks() {}

  /**
   * Gives each Greek its own coefficients, by regressing its difference on the controls'
   * differences. The price's would not do: a control with a jump helps a price and ruins a
   * difference.
   */
  public static EstimatorDesign weigh(
      PreparedJob job, Planner.Plan plan, GreekDifferences differences) {
    int controls = plan.design().coefficients().size();
    double[][] weights = differences.scenarios().weights();
    if (controls == 0 || weights.length == 0) {
      return plan.design().withGreekCoefficients(Collections.nCopies(weights.length, List.of()));
    }
    List<PathIntegrand.Row> rows = new ArrayList<>();
    for (double[] greek : weights) {
      for (int j = 0; j <= controls; j++) {
        int alone = j;
        double[] coefficients = new double[controls];
        Arrays.setAll(coefficients, k -> k == alone ? -1 : 0);
        rows.add(new PathIntegrand.Row(greek, j == controls ? 1 : 0, coefficients));
      }
    }
    PathIntegrand parts =
        new PathIntegrand(job, plan.design(), differences.scenarios().valuations(), rows, "");
    SampledColumns sampled = new SampledColumns(job.request().seed(), plan.fit().pilot().size());
    List<double[]> columns =
        List.of(
            sampled.draw(
                parts.newEvaluator(),
                parts.batch(),
                parts.dimensions(),
                0,
                parts.outputs(),
                "a Greek"));
    List<List<Double>> fitted = new ArrayList<>();
    for (int g = 0; g < weights.length; g++) {
      int first = parts.differenceOutput(g * (controls + 1));
      double magnifier = Arrays.stream(weights[g]).map(Math::abs).sum();
      IntToDoubleFunction noise =
          j -> {
            if (j == controls) {
              return 0;
            }
            Tally control = sampled.tally(columns.get(parts.controlOutput(j)));
            double size = Math.abs(control.mean()) + Math.sqrt(control.variance());
            double meanError = parts.estimators().get(0).means().get(j).halfWidth();
            return magnifier * (CONTROL_NOISE * size + MEAN_ERROR_MARGIN * meanError);
          };
      double[][] covariance =
          sampled.covariance(columns.subList(first, first + controls + 1), noise);
      double[] coefficients =
          job.settings().regression().instance().fit(covariance, sampled.size());
      fitted.add(Arrays.stream(coefficients).boxed().toList());
    }
    return plan.design().withGreekCoefficients(fitted);
  }

  public static void addTo(
      Result.Builder result,
      PreparedJob job,
      GreekDifferences differences,
      PathIntegrand integrand,
      GrowingSample sample) {
    List<Stencil> stencils = differences.stencils();
    if (stencils.isEmpty()) {
      return;
    }
    PathIntegrand wide =
        GreekDifferences.of(GreekDifferences.Kind.ERRORS, job).integrand(job, integrand.design());
    RandomSource source = job.settings().goal().source().instance();
    GrowingSample errors =
        new GrowingSample(wide, source, job.request(), STREAM, 1)
            .growTo(Math.max(SMALLEST_SUBSAMPLE, Long.highestOneBit(sample.points() / SUBSAMPLE)));
    double[][] weights = differences.scenarios().weights();
    for (int row = 0; row < stencils.size(); row++) {
      Stencil stencil = stencils.get(row);
      double unit = Math.pow(stencil.length(), -stencil.sensitivity().order());
      double differencing = Math.abs(errors.pooled(wide.differenceOutput(row)).mean());
      OptionalDouble carried =
          carriedError(
              integrand.estimators(),
              weights[row],
              integrand.design().greekCoefficients().get(row),
              unit);
      result.greek(
          stencil.sensitivity().name(),
          sample.estimate(
              integrand.differenceOutput(row),
              integrand.unseenSize() * unit,
              carried.isPresent()
                  ? OptionalDouble.of(carried.getAsDouble() + differencing)
                  : carried));
    }
  }

  /**
   * Returns the numerical error that the scenarios' prices carry into a difference. The bias of a
   * table that they share moves smoothly with the variable; all else is magnified by the weights.
   */
  private static OptionalDouble carriedError(
      List<ControlVariateEstimator> estimators,
      double[] weights,
      List<Double> coefficients,
      double unit) {
    TreatedPayoff own = estimators.get(0).payoff();
    OptionalDouble shared = own.simulation().bias();
    if (shared.isEmpty() || own.exercisesEarly()) {
      return OptionalDouble.empty();
    }
    double total = shared.getAsDouble() * unit;
    for (int s = 0; s < weights.length; s++) {
      ControlVariateEstimator estimator = estimators.get(s);
      OptionalDouble apart = estimator.payoff().simulation().biasApartFrom(own.simulation());
      if (apart.isEmpty()) {
        return apart;
      }
      total +=
          Math.abs(weights[s]) * (apart.getAsDouble() + estimator.numericalError(coefficients));
    }
    return OptionalDouble.of(total);
  }
}
