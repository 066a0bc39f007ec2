package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Checks;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.numerics.payoff.PayoffBreaks;
import dev.saltus.pricers.internal.sampling.FinishedRun;
import dev.saltus.pricers.internal.sampling.GrowingSample;
import dev.saltus.pricers.montecarlo.internal.estimator.ControlVariateEstimator;
import dev.saltus.pricers.montecarlo.internal.estimator.EstimatorDesign;
import dev.saltus.pricers.montecarlo.internal.estimator.MonteCarloSettings;
import dev.saltus.pricers.montecarlo.internal.estimator.PathIntegrand;
import dev.saltus.pricers.montecarlo.internal.estimator.PayoffTreatment;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import dev.saltus.pricers.montecarlo.internal.planning.PayoffMoments;
import dev.saltus.pricers.montecarlo.internal.planning.PilotRegression;
import dev.saltus.pricers.montecarlo.internal.planning.PilotSample;
import dev.saltus.pricers.montecarlo.internal.planning.Planner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Puts a finished run into words: the price with its errors, the resolved method and the gains. */
record RunReport(
    PreparedJob job,
    Planner planner,
    Planner.Plan plan,
    PathIntegrand integrand,
    FinishedRun outcome) {

  /**
   * What controls leave lies in the tails, and may feel a scheme's error so many times more than
   * the payoff does for its deviation.
   */
  private static final double RESIDUAL_MARGIN = 30;

  /** However little a pilot shows, this share of the bound on a scheme's bias stays. */
  private static final double LEAST_BIAS_SHARE = 0.03;

  Result.Builder result() {
    ControlVariateEstimator estimator = integrand.estimators().get(0);
    Simulation simulation = estimator.payoff().simulation();
    PayoffMoments moments = new PayoffMoments(job.valuation());
    List<String> warnings = new ArrayList<>(moments.warnings(plan.design().treatment()));
    warnings.addAll(simulation.generator().warnings());
    OptionalDouble numericalError = simulation.bias();
    if (estimator.payoff().exercisesEarly()) {
      numericalError = OptionalDouble.empty();
      warnings.add(
          "Paths value an estimated exercise rule, so the price is slightly low, by an amount that"
              + " has no bound here, and a Greek may be off by more than its error; the method fourier bounds both.");
    } else if (numericalError.isEmpty()) {
      warnings.add(
          "The paths come with no bound on their bias, so the interval covers sampling alone.");
    } else {
      numericalError =
          OptionalDouble.of(
              numericalError.getAsDouble() * shareOfBiasLeft(simulation)
                  + estimator.numericalError(plan.design().coefficients()));
    }
    Estimate price = outcome.price(numericalError);
    if (job.settings().goal().paths().isEmpty() && numericalError.orElse(0) > job.tolerance()) {
      warnings.add(
          "The bound on the bias, "
              + Checks.rounded(numericalError.getAsDouble())
              + ", is above the tolerance, which holds for sampling alone.");
    }
    Result.Builder result = outcome.result(price, method(simulation)).warnings(warnings);
    double plainVariance = plainVariance();
    double variance = price.standardError() * price.standardError() * (double) outcome.paths();
    if (moments.hasMoment(2) && plainVariance > 0 && variance > 0) {
      result.varianceReductionFactor(plainVariance / variance).gains(gains(plainVariance));
    }
    simulation.substeps().ifPresent(count -> result.detail("substeps", (long) count));
    if (!plan.fit().used().isEmpty()) {
      result.detail("controlsKept", estimator.names());
    }
    return result;
  }

  /**
   * A control's mean is the model's, so the bias of a clock's scheme acts only on what the controls
   * leave of the payoff. A jump may lie where the pilot has not been, and keeps its whole bound.
   */
  private double shareOfBiasLeft(Simulation simulation) {
    return simulation.substeps().isEmpty() || PayoffBreaks.mayJump(job.valuation())
        ? 1
        : Math.min(Math.max(RESIDUAL_MARGIN * plan.shareLeft(), LEAST_BIAS_SHARE), 1);
  }

  private Spec method(Simulation simulation) {
    MonteCarloSettings settings = job.settings();
    EstimatorDesign design = plan.design();
    Spec method =
        settings
            .goal()
            .describe(Spec.of(MonteCarloSettings.METHOD), job.valuation())
            .with(MonteCarloSettings.SAMPLER.name(), sampler(simulation))
            .with(MonteCarloSettings.CONSTRUCTION.name(), design.construction().spec())
            .with(
                MonteCarloSettings.CONTROLS.name(),
                plan.fit().baskets().isEmpty()
                    ? "none"
                    : plan.fit().baskets().stream().map(Component::spec).toList());
    if (!plan.fit().baskets().isEmpty()) {
      method = method.with(MonteCarloSettings.REGRESSION.name(), settings.regression().spec());
    }
    if (design.treatment().hasImportance() && design.treatment().tilt() == 0) {
      method =
          method.with(MonteCarloSettings.IMPORTANCE.name(), design.treatment().importance().spec());
    }
    return method
        .with(MonteCarloSettings.SMOOTHING.name(), design.treatment().smoothing().spec())
        .with(MonteCarloSettings.ANTITHETIC.name(), settings.antithetic())
        .with(MonteCarloSettings.TILT.name(), design.treatment().tilt())
        .with(MonteCarloSettings.PARITY.name(), design.treatment().parity());
  }

  /** Returns the sampler with the choices that it made alike on every step. */
  private Spec sampler(Simulation simulation) {
    Spec sampler = job.settings().sampler().spec();
    List<Map<String, Object>> choices =
        simulation.samplers().stream().map(StepSampler::choices).distinct().toList();
    if (choices.size() == 1) {
      for (Map.Entry<String, Object> choice : new TreeMap<>(choices.get(0)).entrySet()) {
        sampler = sampler.with(choice.getKey(), choice.getValue());
      }
    }
    return sampler;
  }

  /** Returns the variance of the bare payoff: from the run, unless that saw only a smoothed one. */
  private double plainVariance() {
    double mean = outcome.sample().pooled(PathIntegrand.PLAIN).mean();
    double second = outcome.sample().pooled(PathIntegrand.SQUARES).mean();
    if (integrand.weightOutput().isPresent()) {
      // A mean weight that is slightly off would swamp the variance of a payoff with a large mean.
      double weight = outcome.sample().pooled(integrand.weightOutput().getAsInt()).mean();
      mean /= weight;
      second /= weight;
    }
    if (plan.design().treatment().isSmoothed()) {
      PilotSample plain = planner.plainPilot(outcome.paths());
      mean = plain.tally(plain.values()).mean();
      second = plain.secondMoment();
    }
    return second - mean * mean > 1e-12 * second ? second - mean * mean : 0;
  }

  /** Returns each technique's share of the gain, in the order in which they act. */
  private List<Result.Gain> gains(double plainVariance) {
    MonteCarloSettings settings = job.settings();
    PilotRegression fit = plan.fit();
    PayoffTreatment treatment = fit.treatment();
    List<String> first = new ArrayList<>();
    if (treatment.isSmoothed()) {
      first.add(treatment.smoothing().name());
    }
    if (treatment.hasImportance()) {
      first.add(treatment.importance().name());
    }
    if (treatment.parity()) {
      first.add(MonteCarloSettings.PARITY.name());
    }
    if (settings.antithetic()) {
      first.add(MonteCarloSettings.ANTITHETIC.name());
    }
    List<Result.Gain> gains = new ArrayList<>();
    double before = planner.fit(treatment, fit.pilot().size(), List.of()).residual().variance();
    if (!first.isEmpty()) {
      add(gains, String.join(", ", first), plainVariance / integrand.pathsPerPoint(), before);
    }
    List<Component<ControlBasket>> used = fit.used();
    for (int count = 1; count <= used.size(); count++) {
      PilotRegression part = planner.fit(treatment, fit.pilot().size(), used.subList(0, count));
      add(gains, used.get(count - 1).name(), before, part.residual().variance());
      before = part.residual().variance();
    }
    GrowingSample sample = outcome.sample();
    if (sample.streams() > 1) {
      double scrambled = sample.varianceOfMean(0) * (double) sample.points();
      add(gains, settings.goal().source().name(), sample.pooled(0).variance(), scrambled);
    }
    return gains;
  }

  private static void add(List<Result.Gain> gains, String name, double before, double after) {
    if (Double.isFinite(before / after)) {
      gains.add(new Result.Gain(name, before / after));
    }
  }
}
