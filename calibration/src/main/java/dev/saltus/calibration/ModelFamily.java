package dev.saltus.calibration;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.Model;
import dev.saltus.api.parameter.ModelParameters;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import dev.saltus.api.plugin.Spec;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.document.Place;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.NameMatcher;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The models among which a fit chooses: those of one factory, or those shaped like a template, with
 * some parameters held.
 *
 * <p>A number is fitted if it is required, or if its default lies inside its range. An optional one
 * that has no default, or a default on the edge of its range, switches on a further part of the
 * model, and is left out unless it is {@linkplain #freeing freed}.
 *
 * @param factory builds the models
 * @param fixed the values of the parameters that are held, by their declared names, or by their
 *     paths in a template
 * @param freed the optional parameters that are fitted too
 */
public record ModelFamily(Factory<Model> factory, Map<String, Object> fixed, Set<String> freed) {
  /** An error lists no more parameters than this; a piecewise model may have hundreds. */
  private static final int LISTED_KEYS = 20;

  private static final String MEASURE = "measure";

  /** Copies the collections. */
  public ModelFamily {
    fixed = Map.copyOf(fixed);
    freed = Set.copyOf(freed);
  }

  /** Returns all of a factory's models. */
  public static ModelFamily of(Factory<Model> factory) {
    return new ModelFamily(factory, Map.of(), Set.of());
  }

  /**
   * Returns the models that differ from a template in their numbers alone, at any depth. The
   * template is one of the search's starts, and a number in it stands in for the default. Times are
   * held. Parameters are named by their paths, such as {@code models[0].sigma}.
   *
   * @param template any model in job syntax, such as a {@code sum}; only its parts may have a
   *     {@code horizon} or a {@code drift}
   * @throws InvalidInputException if it is no valid model
   */
  public static ModelFamily of(Spec template, Catalog catalog) {
    if (template.values().get(MEASURE) instanceof Spec) {
      checkDeclared(factory(template.type(), catalog), MEASURE);
    }
    Component<Model> checked = catalog.create(Model.class, template);
    Factory<Model> factory = factory(checked.name(), catalog);
    checked.spec().values().keySet().forEach(key -> checkDeclared(factory, key));
    return of(new ModelFactory(factory, ModelParameters.of(checked, catalog), catalog));
  }

  private static void checkDeclared(Factory<Model> factory, String key) {
    if (of(factory).parameter(key).isEmpty()) {
      throw new InvalidInputException(
          key, "a template must leave out its " + key + ", which the kind of fit settles");
    }
  }

  private static Factory<Model> factory(String type, Catalog catalog) {
    return catalog.factories(Model.class).stream()
        .filter(each -> each.name().equalsIgnoreCase(type))
        .findFirst()
        .orElseThrow(() -> new InvalidInputException("type", "no model is named " + type));
  }

  /**
   * Returns the family of a model within the template, with what is held and freed of it.
   *
   * @param path such as {@code models[0]} or {@code pieces[2].model}
   * @throws InvalidInputException if the template has no model there
   */
  public ModelFamily part(String path) {
    if (!(factory instanceof ModelFactory shaped)
        || !(at(shaped.template.spec().orElseThrow(), path) instanceof Spec part)) {
      throw new InvalidInputException(path, name() + " has no model at " + Excerpts.quoted(path));
    }
    String prefix = path + ".";
    Map<String, Object> partFixed = new HashMap<>();
    fixed.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)) {
            partFixed.put(key.substring(prefix.length()), value);
          }
        });
    return new ModelFamily(
        new ModelFactory(
            factory(part.type(), shaped.catalog),
            ModelParameters.of(part, shaped.catalog),
            shaped.catalog),
        partFixed,
        freed.stream()
            .filter(key -> key.startsWith(prefix))
            .map(key -> key.substring(prefix.length()))
            .collect(Collectors.toSet()));
  }

  private static @Nullable Object at(Spec whole, String path) {
    Object found = whole;
    for (String step : path.replace("]", "").split("[.\\[]", -1)) {
      if (found instanceof List<?> list && step.matches("\\d{1,9}")) {
        int index = Integer.parseInt(step);
        found = index < list.size() ? list.get(index) : null;
      } else {
        found = found instanceof Spec spec ? spec.values().get(step) : null;
      }
    }
    return found;
  }

  /** Returns the template, if the family has one. */
  public Optional<ModelParameters> template() {
    return factory instanceof ModelFactory shaped ? Optional.of(shaped.template) : Optional.empty();
  }

  /** Returns the model's type in job files. */
  public String name() {
    return factory.name();
  }

  /** Returns the parameter of a name, or of a path in the template, whatever its letter case. */
  public Optional<Parameter<?>> parameter(String name) {
    Map<String, Parameter<?>> all = declarations();
    return NameMatcher.match(name, all.keySet()).map(all::get);
  }

  /** Returns a copy with a number held at a value. */
  public ModelFamily fixing(String name, double value) {
    return fixing(name, Double.toString(value));
  }

  /** Returns a copy with a parameter held at a value, which is typed as in a job file. */
  public ModelFamily fixing(String name, String value) {
    String key = key(name);
    Parameter<?> parameter = parameter(key).orElseThrow();
    Checks.require(!freed.contains(key), name, value, "not be both fixed and freed");
    Node text = new Node.Scalar(value, true, Place.NONE);
    Map<String, Object> copy = new HashMap<>(fixed);
    copy.put(
        key,
        template().isPresent()
            ? NodeValues.number(key, text, parameter.range())
            : NodeValues.single(parameter, text));
    return new ModelFamily(factory, copy, freed);
  }

  /** Returns a copy in which an optional number is fitted too. */
  public ModelFamily freeing(String name) {
    String key = key(name);
    boolean number =
        template().isPresent() || parameter(key).orElseThrow().type() == ParameterType.NUMBER;
    if (!number || fixed.containsKey(key)) {
      throw new InvalidInputException(
          name, name + " can be freed only if it is a number and is not fixed");
    }
    Set<String> copy = new HashSet<>(freed);
    copy.add(key);
    return new ModelFamily(factory, fixed, copy);
  }

  private Map<String, Parameter<?>> declarations() {
    Map<String, Parameter<?>> own = new LinkedHashMap<>();
    factory.parameters().forEach(parameter -> own.put(parameter.name(), parameter));
    return template().map(ModelParameters::declarations).orElse(own);
  }

  private String key(String name) {
    Set<String> keys = declarations().keySet();
    return NameMatcher.match(name, keys)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    name,
                    name()
                        + " has no parameter "
                        + Excerpts.quoted(name)
                        + "; it has "
                        + abridged(keys)));
  }

  private static List<String> abridged(Set<String> keys) {
    return Stream.concat(
            keys.stream().limit(LISTED_KEYS),
            keys.size() > LISTED_KEYS ? Stream.of("...") : Stream.empty())
        .toList();
  }

  /** The factory of a template's type, which keeps the template through every copy of a family. */
  private static final class ModelFactory extends Factory<Model> {
    private final Factory<Model> ofType;
    private final ModelParameters template;
    private final Catalog catalog;

    ModelFactory(Factory<Model> ofType, ModelParameters template, Catalog catalog) {
      super(
          Model.class,
          ofType.name(),
          ofType.summary(),
          ofType.parameters().toArray(Parameter<?>[]::new));
      this.ofType = ofType;
      this.template = template;
      this.catalog = catalog;
    }

    @Override
    public Model create(Arguments arguments) {
      return ofType.create(arguments);
    }
  }
}
