package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Checks;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.pricers.internal.sampling.Outcome;
import dev.saltus.pricers.internal.sampling.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Puts a finished run into words: the price with its errors, the resolved method and the gains. */
record Report(
    Workspace workspace,
    Planner planner,
    Planner.Plan plan,
    PathIntegrand integrand,
    Outcome outcome) {

  Result.Builder result() {
    Estimator estimator = integrand.estimators().get(0);
    Simulation simulation = estimator.response().simulation();
    Tails tails = new Tails(workspace.valuation());
    List<String> warnings = new ArrayList<>(tails.warnings(plan.design().variant()));
    simulation.samplers().stream().distinct().forEach(each -> warnings.addAll(each.warnings()));
    OptionalDouble numericalError = simulation.bias(null);
    if (estimator.response().exercisesEarly()) {
      numericalError = OptionalDouble.empty();
      warnings.add(
          "Paths value an estimated exercise rule, so the price is slightly low, by an amount that"
              + " has no bound here; the method fourier gives one.");
    } else if (numericalError.isEmpty()) {
      warnings.add(
          "The sampler gives no bound on its bias, so the interval covers sampling alone.");
    } else {
      numericalError =
          OptionalDouble.of(
              numericalError.getAsDouble()
                  + estimator.numericalError(plan.design().coefficients()));
    }
    Estimate price = outcome.price(numericalError);
    if (workspace.settings().goal().paths().isEmpty()
        && numericalError.orElse(0) > workspace.tolerance()) {
      warnings.add(
          "The bound on the bias, "
              + Checks.rounded(numericalError.getAsDouble())
              + ", is above the tolerance, which holds for sampling alone.");
    }
    Result.Builder result = outcome.result(price, method(simulation)).warnings(warnings);
    double plainVariance = plainVariance();
    double variance = price.standardError() * price.standardError() * (double) outcome.paths();
    if (tails.hasMoment(2) && plainVariance > 0 && variance > 0) {
      result.varianceReductionFactor(plainVariance / variance).gains(gains(plainVariance));
    }
    if (!plan.design().terms().isEmpty()) {
      result.detail("controlsKept", estimator.names());
    }
    return result;
  }

  private Spec method(Simulation simulation) {
    Settings settings = workspace.settings();
    Design design = plan.design();
    Spec method =
        settings
            .goal()
            .describe(Spec.of(MonteCarloFactory.NAME), workspace.valuation())
            .with(MonteCarloFactory.SAMPLER.name(), sampler(simulation))
            .with(MonteCarloFactory.CONSTRUCTION.name(), design.construction().spec())
            .with(
                MonteCarloFactory.CONTROLS.name(),
                plan.fit().baskets().isEmpty()
                    ? "none"
                    : plan.fit().baskets().stream().map(Component::spec).toList());
    if (!plan.fit().baskets().isEmpty()) {
      method = method.with(MonteCarloFactory.REGRESSION.name(), settings.regression().spec());
    }
    return method
        .with(MonteCarloFactory.SMOOTHING.name(), design.variant().smoothing().spec())
        .with(MonteCarloFactory.ANTITHETIC.name(), settings.antithetic())
        .with(MonteCarloFactory.TILT.name(), design.variant().tilt())
        .with(MonteCarloFactory.PARITY.name(), design.variant().parity());
  }

  /** Returns the sampler with the choices that it made alike on every step. */
  private Spec sampler(Simulation simulation) {
    Spec sampler = workspace.settings().sampler().spec();
    List<Map<String, Object>> choices =
        simulation.samplers().stream().distinct().map(StepSampler::choices).distinct().toList();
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
    if (plan.design().variant().isSmoothed()) {
      Pilot plain = planner.plainPilot(outcome.paths());
      mean = plain.tally(plain.values()).mean();
      second = plain.secondMoment();
    }
    return second - mean * mean > 1e-12 * second ? second - mean * mean : 0;
  }

  /** Returns each technique's share of the gain, in the order in which they act. */
  private List<Result.Gain> gains(double plainVariance) {
    Settings settings = workspace.settings();
    Fit fit = plan.fit();
    Variant variant = fit.variant();
    List<String> first = new ArrayList<>();
    if (variant.isSmoothed()) {
      first.add(variant.smoothing().name());
    }
    if (variant.tilt() != 0) {
      first.add(MonteCarloFactory.TILT.name());
    }
    if (variant.parity()) {
      first.add(MonteCarloFactory.PARITY.name());
    }
    if (settings.antithetic()) {
      first.add(MonteCarloFactory.ANTITHETIC.name());
    }
    List<Result.Gain> gains = new ArrayList<>();
    double before = fit.pilot().tally(fit.pilot().values()).variance();
    if (!first.isEmpty()) {
      add(gains, String.join(", ", first), plainVariance / integrand.pathsPerPoint(), before);
    }
    List<Component<ControlBasket>> used = fit.used();
    for (int count = 1; count <= used.size(); count++) {
      Fit part = planner.fit(variant, fit.pilot().size(), used.subList(0, count));
      add(gains, used.get(count - 1).name(), before, part.residual().variance());
      before = part.residual().variance();
    }
    Sample sample = outcome.sample();
    if (sample.streams() > 1) {
      double even = sample.varianceOfMean(0) * (double) sample.points();
      add(gains, settings.goal().source().name(), sample.pooled(0).variance(), even);
    }
    return gains;
  }

  private static void add(List<Result.Gain> gains, String name, double before, double after) {
    if (Double.isFinite(before / after)) {
      gains.add(new Result.Gain(name, before / after));
    }
  }
}
