package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Range;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Regression;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.pricers.internal.sampling.Goal;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The method {@code monte-carlo}. */
final class MonteCarloFactory extends Factory<Pricer> {
  static final String NAME = "monte-carlo";

  static final Parameter<Component<IncrementSampler>> SAMPLER =
      Parameter.component("sampler", IncrementSampler.class, "how increments are drawn")
          .withDefaultType("inversion");
  static final Parameter<Component<PathConstruction>> CONSTRUCTION =
      Parameter.component(
              "construction", PathConstruction.class, "how uniforms are spread over the dates")
          .orAuto();
  static final Parameter<List<Component<ControlBasket>>> CONTROLS =
      Parameter.components("controls", ControlBasket.class, "the baskets of control variates")
          .orAuto();
  static final Parameter<Component<Regression>> REGRESSION =
      Parameter.component("regression", Regression.class, "how the pilot weighs the controls")
          .withDefaultType("backward");
  static final Parameter<Component<Smoothing>> SMOOTHING =
      Parameter.component("smoothing", Smoothing.class, "what replaces a payoff with jumps")
          .orAuto();
  static final Parameter<Boolean> ANTITHETIC =
      Parameter.flag("antithetic", "pairs each path with that of the mirrored uniforms")
          .withDefault(false);
  static final Parameter<Double> TILT =
      Parameter.number("tilt", Range.any(), "the exponential tilt of the sampled law; 0 for none")
          .orAuto();
  static final Parameter<Boolean> PARITY =
      Parameter.flag("parity", "samples a call as its put plus the known forward").orAuto();

  private final Catalog catalog;

  @Inject
  MonteCarloFactory(Catalog catalog) {
    super(
        Pricer.class,
        NAME,
        "simulates paths, with the variance reduction that a pilot finds best",
        Goal.TOLERANCE,
        Goal.PATHS,
        Goal.MAX_SECONDS,
        Goal.SOURCE,
        SAMPLER,
        CONSTRUCTION,
        CONTROLS,
        REGRESSION,
        SMOOTHING,
        ANTITHETIC,
        TILT,
        PARITY);
    this.catalog = catalog;
  }

  @Override
  public Pricer create(Arguments arguments) {
    return new MonteCarloPricer(
        new Settings(
            Goal.of(arguments),
            arguments.get(SAMPLER),
            arguments.get(REGRESSION),
            arguments.get(ANTITHETIC),
            slot(PathConstruction.class, arguments.find(CONSTRUCTION).map(List::of)),
            slot(ControlBasket.class, arguments.find(CONTROLS)),
            slot(Smoothing.class, arguments.find(SMOOTHING).map(List::of)),
            arguments.find(TILT),
            arguments.find(PARITY)));
  }

  /** An open slot may take any plugin that needs no arguments. */
  private <T> Settings.Slot<T> slot(Class<T> point, Optional<List<Component<T>>> given) {
    if (given.isPresent()) {
      return new Settings.Slot<>(given.get(), false);
    }
    List<Component<T>> all = new ArrayList<>();
    for (Factory<T> factory : catalog.factories(point)) {
      if (factory.parameters().stream().noneMatch(Parameter::isRequired)) {
        all.add(catalog.create(point, Spec.of(factory.name())));
      }
    }
    return new Settings.Slot<>(all, true);
  }
}
