package dev.saltus.pricers.montecarlo.internal.greeks;

import dev.saltus.pricers.internal.sampling.SampledColumns;
import dev.saltus.pricers.internal.sampling.Tally;
import dev.saltus.pricers.montecarlo.internal.estimator.EstimatorDesign;
import dev.saltus.pricers.montecarlo.internal.estimator.PathIntegrand;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import dev.saltus.pricers.montecarlo.internal.planning.Planner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Weighs the controls for each Greek. */
public final class GreekControls {
  /** The tables' error in a control, as a share of its size. A difference below it is no signal. */
  private static final double CONTROL_NOISE = 1e-9;

  /** A control's difference must be this many times the error of its mean to be of use. */
  private static final double MEAN_ERROR_MARGIN = 1000;

  private GreekControls() {}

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
    List<PathIntegrand.Difference> rows = new ArrayList<>();
    for (double[] greek : weights) {
      for (int j = 0; j <= controls; j++) {
        int alone = j;
        double[] coefficients = new double[controls];
        Arrays.setAll(coefficients, k -> k == alone ? -1 : 0);
        rows.add(new PathIntegrand.Difference(greek, j == controls ? 1 : 0, coefficients));
      }
    }
    PathIntegrand parts =
        new PathIntegrand(
            job,
            plan.design(),
            differences.scenarios().valuations(),
            rows,
            PathIntegrand.NO_DIFFERENCES);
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
            // A coefficient that rests on a path or two, where a kink was crossed, can be of any
            // size.
            if (sampled.tally(columns.get(first + j)).isBlind(0)) {
              return Double.POSITIVE_INFINITY;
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
}
