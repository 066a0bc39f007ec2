package dev.saltus.api.parameter;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import dev.saltus.api.plugin.Spec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A model whose parameters are those that its factory describes, defaults included.
 *
 * @param built the model of the description, if that is at hand
 */
record DescribedModel(Spec description, Catalog catalog, @Nullable Model built)
    implements ModelParameters {
  @Override
  public Model model() {
    return built != null ? built : catalog.create(Model.class, description).instance();
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.of(description);
  }

  @Override
  public Map<String, Double> values() {
    return ParameterWalk.reading(this::rewrite).values();
  }

  @Override
  public Map<String, Parameter<?>> declarations() {
    return ParameterWalk.reading(this::rewrite).declarations();
  }

  @Override
  public ModelParameters with(Map<String, Double> replacements) {
    return new DescribedModel(ParameterWalk.replacing(replacements, this::rewrite), catalog, null);
  }

  private Spec rewrite(ParameterWalk walk) {
    return rewrite("", description, Model.class, walk);
  }

  private Spec rewrite(String prefix, Spec spec, Class<?> point, ParameterWalk walk) {
    List<Parameter<?>> parameters =
        catalog.factories(point).stream()
            .filter(factory -> factory.name().equalsIgnoreCase(spec.type()))
            .findFirst()
            .orElseThrow(
                () -> new InvalidInputException("type", "no plugin is named " + spec.type()))
            .parameters();
    return rewriteKeys(prefix, spec, parameters, walk);
  }

  private Spec rewriteNested(String prefix, Spec spec, Parameter<?> declared, ParameterWalk walk) {
    return declared.type() == ParameterType.MAPS
        ? rewriteKeys(prefix, spec, declared.keys(), walk)
        : rewrite(prefix, spec, declared.extensionPoint().orElseThrow(), walk);
  }

  private Spec rewriteKeys(
      String prefix, Spec spec, List<Parameter<?>> parameters, ParameterWalk walk) {
    Map<String, @Nullable Parameter<?>> keys = new LinkedHashMap<>();
    parameters.forEach(parameter -> keys.put(parameter.name(), parameter));
    spec.values().keySet().forEach(key -> keys.putIfAbsent(key, null));
    Map<String, Object> rewritten = new LinkedHashMap<>(spec.values());
    keys.forEach(
        (key, declared) -> {
          Object value = spec.values().get(key);
          if (value == null && declared != null && declared.type() == ParameterType.NUMBER) {
            value = declared.defaultValue().orElse(null);
          }
          boolean placesItsMap =
              spec.type().isEmpty() && declared != null && declared.type() == ParameterType.TIME;
          if (value == null || placesItsMap) {
            return;
          }
          Object visited =
              walk.through(
                  prefix + key,
                  value,
                  declared,
                  (path, other) ->
                      other instanceof Spec nested && declared != null
                          ? rewriteNested(path, nested, declared, walk)
                          : other);
          if (rewritten.containsKey(key) || walk.replaces(prefix + key)) {
            rewritten.put(key, visited);
          }
        });
    return new Spec(spec.type(), rewritten);
  }
}
