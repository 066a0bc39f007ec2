package dev.saltus.pricers.montecarlo;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What one job has prepared so far: samplers, simulations and controls, each built once. */
final class Workspace {
  /** The seconds that one step from a quantile table takes: the unit of all counts of work. */
  static final double STEP_SECONDS = 3e-9;

  private record StepKey(LevyModel model, double time, double low, double high) {}

  private record SimulationKey(Valuation valuation, double tilt) {}

  private record ResponseKey(Valuation valuation, Variant variant) {}

  private record ControlsKey(Simulation simulation, Component<ControlBasket> basket) {}

  private final PricingRequest request;
  private final Settings settings;
  private final double accuracy;
  private final TreeSet<Double> steps = new TreeSet<>();
  private final Map<StepKey, StepSampler> samplers = new HashMap<>();
  private final Map<SimulationKey, Simulation> simulations = new HashMap<>();
  private final Map<ResponseKey, Optional<Response>> responses = new HashMap<>();
  private final Map<ControlsKey, Optional<Controls>> controls = new HashMap<>();

  Workspace(PricingRequest request, Settings settings) {
    this.request = request;
    this.settings = settings;
    this.accuracy = accuracy();
    Dynamics dynamics = valuation().dynamics().orElseThrow();
    IntStream.range(0, dynamics.dates()).mapToDouble(dynamics::step).forEach(steps::add);
  }

  /**
   * Returns the accuracy of tables: enough to keep their bias below a twentieth of the tolerance.
   * Where a cone makes tables cheap they are built finer, because a run often beats its tolerance.
   * Powers of four let similar jobs share tables.
   */
  private double accuracy() {
    Dynamics dynamics = valuation().dynamics().orElseThrow();
    double draws = Math.max(1, dynamics.dates()) * (double) dynamics.factors().size();
    double relative =
        settings
            .goal()
            .paths()
            .map(paths -> 0.01 / Math.sqrt((double) paths))
            .orElse(tolerance() / valuation().scale());
    boolean cheap = dynamics.factors().stream().allMatch(factor -> factor.cone() > 0);
    double ceiling = !cheap ? 1e-7 : request.sensitivities().isEmpty() ? 3e-10 : 2e-11;
    double wanted = Math.max(Math.min(relative / (20 * draws), ceiling), 1e-12);
    return Math.scalb(1.0, Math.getExponent(wanted) & ~1);
  }

  PricingRequest request() {
    return request;
  }

  Settings settings() {
    return settings;
  }

  Valuation valuation() {
    return request.valuation();
  }

  double tolerance() {
    return settings.goal().tolerance(valuation());
  }

  /** Returns the error allowed in a control's mean. Differences for Greeks magnify it. */
  double meanTolerance() {
    double finest = (request.sensitivities().isEmpty() ? 1e-10 : 1e-12) * valuation().scale();
    return Math.max(Math.min(finest, tolerance() / 100), 1e-13 * valuation().scale());
  }

  /**
   * Returns the sampler of a step; controls may ask from any thread. A length that differs from one
   * of the job's own by rounding alone, as when theta moves the dates, shares its sampler.
   */
  synchronized StepSampler sampler(
      LevyModel model, double length, double lowestMoment, double highestMoment) {
    Double near = steps.ceiling(length * (1 - 1e-11));
    double time = near != null && near <= length * (1 + 1e-11) ? near : length;
    return samplers.computeIfAbsent(
        new StepKey(model, time, lowestMoment, highestMoment),
        key ->
            settings
                .sampler()
                .instance()
                .prepare(
                    StepRequest.of(model, time, accuracy)
                        .withMoments(lowestMoment, highestMoment)));
  }

  Simulation simulation(Valuation valuation, double tilt) {
    return simulations.computeIfAbsent(
        new SimulationKey(valuation, tilt),
        key -> new Simulation(this, valuation, Tilt.of(valuation(), tilt)));
  }

  /** Returns the response, or nothing if the variant's smoothing does not serve the valuation. */
  Optional<Response> response(Valuation valuation, Variant variant) {
    return responses.computeIfAbsent(
        new ResponseKey(valuation, variant),
        key -> Response.of(simulation(valuation, variant.tilt()), variant));
  }

  Optional<Controls> controls(Simulation simulation, Component<ControlBasket> basket) {
    return controls.computeIfAbsent(
        new ControlsKey(simulation, basket),
        key -> basket.instance().prepare(simulation).filter(found -> !found.names().isEmpty()));
  }
}
