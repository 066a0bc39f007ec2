package dev.saltus.pricers.fouriersampling.internal.tuning;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.PayoffTransform.Condition;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fouriersampling.internal.tuning.SamplingProblem.Candidate;
import dev.saltus.pricers.internal.Dispersion;
import dev.saltus.pricers.internal.sampling.SamplingGoal;
import dev.saltus.pricers.internal.sampling.SamplingRun;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Estimates the seconds that a job takes. A sample costs a hundred times what a path's step does,
 * so the method beats paths only where it needs far fewer: in one dimension at a tight tolerance.
 * The constants are fitted to the benchmark's jobs.
 */
public final class CostEstimate {
  /** The deviation of a sample in one dimension, over that of the price of an asset. */
  private static final double ONE_DIMENSION = 0.05;

  /** In several it is this, times a factor for each dimension and another for each ridge. */
  private static final double SEVERAL = 0.15;

  private static final double PER_DIMENSION = 1.2;
  private static final double PER_RIDGE = 1.9;

  /** Quasi-Monte Carlo points gain a power in one dimension, and this over d³ in d dimensions. */
  private static final double QUASI_MONTE_CARLO_POWER = 1.2;

  private static final double QUASI_MONTE_CARLO_GAIN = 240;

  private final SamplingProblem problem;
  private final FourierSamplingSettings settings;
  private final int dimensions;

  private CostEstimate(SamplingProblem problem, FourierSamplingSettings settings) {
    this.problem = problem;
    this.settings = settings;
    this.dimensions = firsts().mapToInt(first -> first.integral().dimensions()).max().orElse(1);
  }

  public static double of(
      SamplingProblem problem,
      FourierSamplingSettings settings,
      SamplingGoal goal,
      Valuation valuation) {
    CostEstimate cost = new CostEstimate(problem, settings);
    double perPoint = cost.firsts().mapToDouble(first -> first.integral().cost()).sum();
    if (goal.paths().isPresent()) {
      return cost.tuning() + perPoint * (double) goal.paths().get();
    }
    double usual = valuation.scale() * Math.min(Dispersion.of(valuation), 1);
    double ratio = usual * cost.relativeDeviation() / goal.tolerance(valuation);
    return cost.tuning() + perPoint * cost.points(ratio);
  }

  private Stream<Candidate> firsts() {
    return problem.integrals().stream().map(candidates -> candidates.get(0));
  }

  private double tuning() {
    return problem.integrals().stream()
        .flatMap(List::stream)
        .map(Candidate::integral)
        .mapToDouble(integral -> DampingTuner.evaluations(integral.dimensions()) * integral.cost())
        .sum();
  }

  private double relativeDeviation() {
    // Left to itself, the method splits a barrier into terms on whose ridges little lies.
    long ridges =
        settings.areAllOpen() ? 0 : firsts().mapToLong(CostEstimate::ridges).max().orElse(0);
    return dimensions == 1
        ? ONE_DIMENSION
        : SEVERAL * Math.pow(PER_DIMENSION, dimensions) * Math.pow(PER_RIDGE, (double) ridges);
  }

  /** Counts the poles along differences of frequencies, which a one-sided barrier has. */
  private static long ridges(Candidate candidate) {
    List<Condition> region = candidate.integral().term().kernel().region();
    return region.stream()
        .filter(rule -> !rule.range().equals(Range.any()))
        .filter(rule -> Collections.min(rule.weights()) * Collections.max(rule.weights()) < 0)
        .count();
  }

  /** Returns the points that it takes to divide a sample's deviation by a ratio. */
  private double points(double ratio) {
    double points = ratio * ratio;
    if (settings.replicated()) {
      points =
          dimensions == 1
              ? Math.pow(ratio, QUASI_MONTE_CARLO_POWER)
              : points / Math.max(1, QUASI_MONTE_CARLO_GAIN / Math.pow(dimensions, 3));
    }
    return Math.min(Math.max(points, SamplingRun.LEAST_POINTS), 1e30);
  }
}
