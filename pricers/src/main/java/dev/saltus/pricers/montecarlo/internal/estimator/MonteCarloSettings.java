package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.control.Regression;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.pricers.internal.sampling.SamplingGoal;
import dev.saltus.pricers.montecarlo.internal.path.ExponentialTilt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of {@code monte-carlo} as a job gave them; an empty value stands for {@code auto}. */
public record MonteCarloSettings(
    SamplingGoal goal,
    Component<IncrementSampler> sampler,
    Component<Regression> regression,
    boolean antithetic,
    Slot<PathConstruction> constructions,
    Slot<ControlBasket> baskets,
    Slot<Smoothing> smoothings,
    Optional<Component<ImportanceSampler>> importance,
    Optional<Boolean> parity) {
  /** The method's type in job files. */
  public static final String METHOD = "monte-carlo";

  public static final Parameter<Component<IncrementSampler>> SAMPLER =
      Parameter.component("sampler", IncrementSampler.class, "how increments are drawn")
          .withDefaultType("inversion");
  public static final Parameter<Component<PathConstruction>> CONSTRUCTION =
      Parameter.component(
              "construction", PathConstruction.class, "how uniforms are spread over the dates")
          .orAuto();
  public static final Parameter<List<Component<ControlBasket>>> CONTROLS =
      Parameter.components("controls", ControlBasket.class, "the baskets of control variates")
          .orAuto();
  public static final Parameter<Component<Regression>> REGRESSION =
      Parameter.component("regression", Regression.class, "how the pilot weighs the controls")
          .withDefaultType("backward");
  public static final Parameter<Component<Smoothing>> SMOOTHING =
      Parameter.component("smoothing", Smoothing.class, "what replaces a payoff with jumps")
          .orAuto();
  public static final Parameter<Boolean> ANTITHETIC =
      Parameter.flag("antithetic", "pairs each path with that of the mirrored uniforms")
          .withDefault(false);
  public static final Parameter<Double> TILT =
      Parameter.number("tilt", Range.any(), "the exponential tilt of the sampled law; 0 for none")
          .orAuto();
  public static final Parameter<Boolean> PARITY =
      Parameter.flag("parity", "samples a call as its put plus the known forward").orAuto();

  public static final Parameter<Component<ImportanceSampler>> IMPORTANCE =
      Parameter.component(
              "importance",
              ImportanceSampler.class,
              "what moves the paths to where the payoff matters")
          .orAuto();

  /** The components that a job named or, if the slot is open, all that the pilot may try. */
  public record Slot<T>(List<Component<T>> components, boolean open) {
    /** Returns the component that a plan names: one of the slot's, or one of the engine's own. */
    Component<T> named(Spec spec, List<Component<T>> own) {
      return Stream.concat(own.stream(), components.stream())
          .filter(component -> component.spec().equals(spec))
          .findFirst()
          .orElseThrow(
              () ->
                  new PricingException(
                      "the run uses " + spec.type() + ", whose plugin this machine lacks"));
    }
  }

  /** Reads the keys. */
  public static MonteCarloSettings of(Arguments arguments, Catalog catalog) {
    return new MonteCarloSettings(
        SamplingGoal.of(arguments),
        arguments.get(SAMPLER),
        arguments.get(REGRESSION),
        arguments.get(ANTITHETIC),
        slot(catalog, PathConstruction.class, arguments.find(CONSTRUCTION).map(List::of)),
        slot(catalog, ControlBasket.class, arguments.find(CONTROLS)),
        slot(catalog, Smoothing.class, arguments.find(SMOOTHING).map(List::of)),
        importance(arguments),
        arguments.find(PARITY));
  }

  /** The key {@code tilt} names one importance sampler, and a run has only one. */
  private static Optional<Component<ImportanceSampler>> importance(Arguments arguments) {
    Optional<Component<ImportanceSampler>> named = arguments.find(IMPORTANCE);
    Optional<Double> tilt = arguments.find(TILT);
    Checks.require(
        named.isEmpty() || tilt.orElse(0.0) == 0,
        TILT.name(),
        tilt.orElse(0.0),
        "be 0 or left out beside importance");
    return named.or(() -> tilt.map(PayoffTreatment::tiltBy));
  }

  /** An open slot may take any plugin that needs no arguments. */
  private static <T> Slot<T> slot(
      Catalog catalog, Class<T> point, Optional<List<Component<T>>> given) {
    if (given.isPresent()) {
      return new Slot<>(given.get(), false);
    }
    List<Component<T>> all = new ArrayList<>();
    for (Factory<T> factory : catalog.factories(point)) {
      if (factory.parameters().stream().noneMatch(Parameter::isRequired)) {
        all.add(catalog.create(point, Spec.of(factory.name())));
      }
    }
    return new Slot<>(all, true);
  }

  /** Returns the importance sampler that the job named, or else {@code none}. */
  public Component<ImportanceSampler> givenImportance() {
    return importance.orElse(PayoffTreatment.NO_IMPORTANCE);
  }

  /**
   * Returns whether the job names a tilt, or 0 for none, and so takes a heavy tail into its own
   * hands.
   */
  public boolean namesTilt() {
    return importance
        .filter(
            named ->
                named.instance() instanceof ExponentialTilt
                    || named.equals(PayoffTreatment.NO_IMPORTANCE))
        .isPresent();
  }

  /** Returns whether the job asks for no controls, as plain Monte Carlo does. */
  public boolean refusesControls() {
    return !baskets.open() && baskets.components().isEmpty();
  }
}
