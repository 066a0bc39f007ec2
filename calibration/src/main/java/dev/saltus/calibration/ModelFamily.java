package dev.saltus.calibration;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.document.Place;
import dev.saltus.formats.text.Excerpts;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The models among which a fit chooses: those of one factory, with some parameters held.
 *
 * <p>A number is fitted if it is required, or if its default lies inside its range. An optional one
 * that has no default, or a default on the edge of its range, switches on a further part of the
 * model, and is left out unless it is {@linkplain #freeing freed}.
 *
 * @param factory builds the models
 * @param fixed the values of the parameters that are held, by their declared names
 * @param freed the optional parameters that are fitted too
 */
public record ModelFamily(Factory<Model> factory, Map<String, Object> fixed, Set<String> freed) {
  /** Copies the collections. */
  public ModelFamily {
    fixed = Map.copyOf(fixed);
    freed = Set.copyOf(freed);
  }

  /** Returns all of a factory's models. */
  public static ModelFamily of(Factory<Model> factory) {
    return new ModelFamily(factory, Map.of(), Set.of());
  }

  /** Returns the model's type in job files. */
  public String name() {
    return factory.name();
  }

  /** Returns the parameter of a name, whatever its letter case. */
  public Optional<Parameter<?>> parameter(String name) {
    return factory.parameters().stream()
        .filter(parameter -> parameter.name().equalsIgnoreCase(name))
        .findFirst();
  }

  /** Returns a copy with a number held at a value. */
  public ModelFamily fixing(String name, double value) {
    return fixing(name, Double.toString(value));
  }

  /** Returns a copy with a parameter held at a value, which is typed as in a job file. */
  public ModelFamily fixing(String name, String value) {
    Parameter<?> parameter = declared(name);
    Checks.require(!freed.contains(parameter.name()), name, value, "not be both fixed and freed");
    Map<String, Object> copy = new HashMap<>(fixed);
    copy.put(
        parameter.name(), NodeValues.single(parameter, new Node.Scalar(value, true, Place.NONE)));
    return new ModelFamily(factory, copy, freed);
  }

  /** Returns a copy in which an optional number is fitted too. */
  public ModelFamily freeing(String name) {
    Parameter<?> parameter = declared(name);
    if (parameter.type() != ParameterType.NUMBER || fixed.containsKey(parameter.name())) {
      throw new InvalidInputException(
          name, name + " can be freed only if it is a number and is not fixed");
    }
    Set<String> copy = new HashSet<>(freed);
    copy.add(parameter.name());
    return new ModelFamily(factory, fixed, copy);
  }

  private Parameter<?> declared(String name) {
    return parameter(name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    name,
                    name()
                        + " has no parameter "
                        + Excerpts.quoted(name)
                        + "; it has "
                        + factory.parameters()));
  }
}
