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
import java.util.stream.IntStream;

/**
 * The differences on common random numbers that one run estimates beside the price.
 *
 * @param greeks their places among the job's Greeks
 * @param widest whether each takes the longest step that it can, for the least noise
 * @param errors whether they are the Greeks' errors of differencing, and not the Greeks
 */
public record GreekDifferences(
    List<Integer> greeks,
    boolean widest,
    boolean errors,
    List<Stencil> stencils,
    Scenarios scenarios) {
  // A step's share of the length over which the price bends. The bias goes with its square and
  // gamma's noise against it, so a tighter tolerance, with its larger sample, gets a shorter step.
  private static final double SHORTEST_STEP = 0.002;
  private static final double LONGEST_STEP = 0.02;
  private static final double SQUARED_STEP_PER_TOLERANCE = 20;

  /** The tolerance, as a share of the scale, that a run of fixed size is taken to have. */
  private static final double FIXED_SIZE_TOLERANCE = 1e-5;

  /** Lays out the differences of all of a job's Greeks. */
  public static GreekDifferences ofAll(PreparedJob job) {
    return of(
        job, IntStream.range(0, job.request().sensitivities().size()).boxed().toList(), false);
  }

  static GreekDifferences of(PreparedJob job, List<Integer> greeks, boolean widest) {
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
        greeks.stream()
            .map(greek -> Stencil.of(job.request().sensitivities().get(greek), valuation, share))
            .map(stencil -> widest ? stencil.widest() : stencil)
            .toList();
    return new GreekDifferences(greeks, widest, false, stencils, Scenarios.of(valuation, stencils));
  }

  /** Returns the differences that show these ones' errors. */
  GreekDifferences ofErrors() {
    return new GreekDifferences(
        greeks,
        widest,
        true,
        stencils,
        Scenarios.ofErrors(scenarios.valuations().get(0), stencils));
  }

  /** Rebuilds the integrand whose plan this is. */
  public static PathIntegrand restore(PreparedJob job, Spec plan) {
    EstimatorDesign design = EstimatorDesign.fromPlan(plan, job.settings());
    Spec described = plan.get(PathIntegrand.DIFFERENCES, Spec.class);
    if (described.equals(PathIntegrand.NO_DIFFERENCES)) {
      return new PathIntegrand(job, design);
    }
    GreekDifferences differences =
        of(
            job,
            described.list("greeks", Long.class).stream().map(Long::intValue).toList(),
            described.get("widest", Boolean.class));
    return (described.get("errors", Boolean.class) ? differences.ofErrors() : differences)
        .integrand(job, design);
  }

  /**
   * Returns the integrand of the price and these differences, each with its own coefficients of the
   * controls.
   */
  public PathIntegrand integrand(PreparedJob job, EstimatorDesign design) {
    double[][] weights = scenarios.weights();
    List<PathIntegrand.Difference> rows = new ArrayList<>();
    for (int g = 0; g < weights.length; g++) {
      double[] coefficients =
          design.greekCoefficients().get(g).stream().mapToDouble(Double::doubleValue).toArray();
      rows.add(new PathIntegrand.Difference(weights[g], 1, coefficients));
    }
    return new PathIntegrand(
        job,
        design,
        scenarios.valuations(),
        rows,
        Spec.of("differences")
            .with("greeks", greeks)
            .with("widest", widest)
            .with("errors", errors));
  }
}
