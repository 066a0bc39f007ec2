package dev.saltus.assembly.internal.binding;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.LinearFactorModel;
import dev.saltus.api.model.Measure;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.assembly.internal.model.LevyLawCheck;
import dev.saltus.formats.text.NameMatcher;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The keys that every Lévy model takes, whatever its factory declares. */
public final class LevyKeys {
  /** The type of the measure that a job gets if it names none. */
  public static final String DEFAULT_MEASURE = "mean-correcting";

  /** The change of measure. A job takes it off its model, since it needs the market. */
  public static final Parameter<Component<Measure>> MEASURE =
      Parameter.component("measure", Measure.class, "Lévy models: the risk-neutral measure")
          .withDefaultType(DEFAULT_MEASURE);

  /** The years that the parameters describe. */
  public static final Parameter<Double> HORIZON =
      Parameter.number(
              "horizon", Range.positive(), "Lévy models: the years that the parameters describe")
          .withDefault(1.0);

  static final Parameter<Double> DRIFT =
      Parameter.number("drift", Range.any(), "Lévy models: a real-world drift added per horizon")
          .withDefault(0.0);

  private LevyKeys() {}

  /** Returns the keys that a factory gets beyond its own: none, unless it builds models. */
  public static List<Parameter<?>> addedTo(Factory<?> factory) {
    if (factory.extensionPoint() != Model.class) {
      return List.of();
    }
    List<String> own = factory.parameters().stream().map(Parameter::name).toList();
    return Stream.<Parameter<?>>of(HORIZON, DRIFT, MEASURE)
        .filter(key -> NameMatcher.match(key.name(), own).isEmpty())
        .toList();
  }

  /** Returns all the keys of a factory, its own first. */
  public static List<Parameter<?>> allOf(Factory<?> factory) {
    return Stream.concat(factory.parameters().stream(), addedTo(factory).stream()).toList();
  }

  /** Applies the added keys that a job gave. */
  static Model apply(Model model, String type, Map<String, Object> given) {
    if (given.get(MEASURE.name()) instanceof Component<?> measure
        && !measure.name().equals(DEFAULT_MEASURE)) {
      throw new InvalidInputException(
          MEASURE.name(),
          "measure " + measure.name() + " applies only to a job's own model, not to a part of one");
    }
    double horizon = (Double) given.getOrDefault(HORIZON.name(), 1.0);
    double drift = (Double) given.getOrDefault(DRIFT.name(), 0.0);
    if (model instanceof LevyModel levy) {
      LevyLawCheck.check(levy);
      return levy.withDrift(drift).withHorizon(horizon);
    }
    if (horizon != 1 || drift != 0) {
      String key = horizon != 1 ? HORIZON.name() : DRIFT.name();
      String advice =
          model instanceof LinearFactorModel
              ? "; give it to each factor"
              : model instanceof AdditiveModel ? "; give it to the Lévy models within" : "";
      throw new InvalidInputException(
          key,
          key + " applies only to a Lévy model of one asset, which " + type + " is not" + advice);
    }
    return model;
  }
}
