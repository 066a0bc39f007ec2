package dev.saltus.pricers.montecarlo.internal.greeks;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.Scenarios;
import dev.saltus.pricers.internal.Stencil;
import dev.saltus.pricers.montecarlo.internal.estimator.EstimatorDesign;
import dev.saltus.pricers.montecarlo.internal.estimator.PathIntegrand;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import java.util.ArrayList;
import java.util.List;

/**
 * The differences on common random numbers that one run estimates beside the price.
 *
 * @param kind which they are, by which another machine rebuilds them
 */
public record GreekDifferences(
    GreekDifferences.Kind kind, List<Stencil> stencils, Scenarios scenarios) {
  // A step's share of the length over which the price bends. The bias goes with its square and
  // gamma's noise
  // against it, so a tighter tolerance, with its larger sample, gets a shorter step.
  private static final double SHORTEST_STEP = 0.002;
  private static final double LONGEST_STEP = 0.02;
  private static final double SQUARED_STEP_PER_TOLERANCE = 20;

  /** The tolerance, as a share of the scale, that a run of fixed size is taken to have. */
  private static final double FIXED_SIZE_TOLERANCE = 1e-5;

  /** The Greeks, or their errors of differencing. */
  public enum Kind {
    GREEKS,
    ERRORS
  }

  /** Lays out the differences of a job's Greeks. */
  public static GreekDifferences of(Kind kind, PreparedJob job) {
    Valuation valuation = job.valuation();
    double relative =
        job.settings().goal().paths().isPresent()
            ? FIXED_SIZE_TOLERANCE
            : job.tolerance() / valuation.scale();
    double share =
        Math.max(
            SHORTEST_STEP,
            Math.min(LONGEST_STEP, Math.sqrt(SQUARED_STEP_PER_TOLERANCE * relative)));
    
    List<Stencil> stencils =
        job.request().sensitivities().stream()
            .map(sensitivity -> Stencil.of(sensitivity, valuation, share))
            .toList();
    return new GreekDifferences(
        kind,
        stencils,
        kind == Kind.ERRORS
            ? Scenarios.ofErrors(valuation, stencils)
            : Scenarios.of(valuation, stencils));
  }

  /** Rebuilds the integrand whose plan this is. */
  public static PathIntegrand restore(PreparedJob job, Spec plan) {
    EstimatorDesign design = EstimatorDesign.fromPlan(plan, job.settings());
    String kind = plan.get(PathIntegrand.DIFFERENCES, String.class);
    return kind.isEmpty()
        ? new PathIntegrand(job, design)
        : of(Kind.valueOf(kind), job).integrand(job, design);
  }

  /**
   * Returns the integrand of the price and these differences, each with its own coefficients of the
   * controls.
   */
  public PathIntegrand integrand(PreparedJob job, EstimatorDesign design) {
    double[][] weights = scenarios.weights();
    List<PathIntegrand.Row> rows = new ArrayList<>();
    for (int g = 0; g < weights.length; g++) {
      double[] coefficients =
          design.greekCoefficients().get(g).stream().mapToDouble(Double::doubleValue).toArray();
      rows.add(new PathIntegrand.Row(weights[g], 1, coefficients));
    }
    return new PathIntegrand(job, design, scenarios.valuations(), rows, kind.name());
  }
}
