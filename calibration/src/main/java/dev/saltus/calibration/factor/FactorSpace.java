package dev.saltus.calibration.factor;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.internal.SearchSpace;
import dev.saltus.numerics.law.Moments;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;

/** A margin, and the models of its family and horizon among which a factor is chosen. */
final class FactorSpace {
  private static final String HORIZON = "horizon";
  private static final Set<String> SHARED_KEYS = Set.of(HORIZON, SearchSpace.DRIFT, "measure");

  private final SearchSpace space;
  private final double horizon;
  private final double[] start;
  private final Law target;

  /** A process over a year, with its cumulants; the mean includes the drift. */
  record Law(LevyModel model, Cumulants cumulants) {
    /** Returns ψ(u) of the process less its mean. */
    Complex centredExponent(double u) {
      return model
          .exponent(Complex.ofCartesian(u, 0))
          .subtractImaginary(u * (cumulants.mean() - model.drift()));
    }
  }

  FactorSpace(Margin margin) {
    Map<String, Object> values = new LinkedHashMap<>(margin.model().values());
    values
        .keySet()
        .removeIf(key -> SHARED_KEYS.contains(key) && margin.family().parameter(key).isEmpty());
    Factory<Model> factory = margin.family().factory();
    if (!(factory.create(Arguments.of(factory, values)) instanceof LevyModel model)) {
      throw new InvalidInputException(
          "model",
          "the margin of " + margin.name() + " must be a Lévy model, got " + factory.name());
    }
    this.horizon = number(margin.model(), HORIZON, 1);
    this.space = SearchSpace.of(family(margin.family(), values));
    this.start = space.point(margin.model().values());
    double drift =
        values.containsKey(SearchSpace.DRIFT) ? 0 : number(margin.model(), SearchSpace.DRIFT, 0);
    this.target = law(model.withDrift(drift));
  }

  Law target() {
    return target;
  }

  /** Returns the point of the margin's own parameters. */
  double[] start() {
    return start.clone();
  }

  Law law(double[] point) {
    return law((LevyModel) space.model(point));
  }

  private Law law(LevyModel step) {
    LevyModel yearly = step.withHorizon(horizon);
    Cumulants cumulants =
        Moments.of(yearly.logReturn(1))
            .cumulants()
            .filter(found -> found.variance() > 0 && Double.isFinite(found.fourth()))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "model",
                        "a margin must have a finite variance above 0 to have correlations, but "
                            + space.family().name()
                            + " has none here"));
    return new Law(
        yearly,
        new Cumulants(
            cumulants.mean() + yearly.drift(),
            cumulants.variance(),
            cumulants.third(),
            cumulants.fourth()));
  }

  /** Returns the model at a point in job syntax, with a yearly drift added. */
  Spec spec(double[] point, double drift) {
    Spec spec = space.spec(point);
    if (drift != 0) {
      double location = number(spec, space.locationKey(), 0);
      spec = spec.with(space.locationKey(), location + drift * horizon / space.locationSlope());
    }
    return horizon == 1 ? spec : spec.with(HORIZON, horizon);
  }

  /** Frees what the margin uses, and holds what it has on a bound or is not a number. */
  private static ModelFamily family(ModelFamily given, Map<String, Object> values) {
    Map<String, Object> fixed = new HashMap<>(given.fixed());
    Set<String> freed = new HashSet<>(given.freed());
    values.forEach(
        (name, value) -> {
          Parameter<?> parameter = given.parameter(name).orElseThrow();
          boolean inside =
              parameter.type() == ParameterType.NUMBER
                  && value instanceof Double number
                  && number > parameter.range().lower()
                  && number < parameter.range().upper();
          if (!inside && !freed.contains(name)) {
            fixed.putIfAbsent(name, value);
          } else if (!fixed.containsKey(name)) {
            freed.add(name);
          }
        });
    return new ModelFamily(given.factory(), fixed, freed);
  }

  private static double number(Spec spec, String key, double fallback) {
    return spec.values().get(key) instanceof Number value ? value.doubleValue() : fallback;
  }
}
