package dev.saltus.assembly.internal.model;

import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.internal.binding.LevyKeys;
import java.util.Map;
import java.util.Optional;

/** A model whose parameters are those that its factory describes, defaults included. */
record DescribedModel(Component<Model> component, Catalog catalog) implements ModelFamily {
  @Override
  public Model model() {
    return component.instance();
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.of(component.spec());
  }

  @Override
  public Map<String, Double> parameters() {
    return Walk.collect(walk -> rewrite("", component.spec(), Model.class, walk));
  }

  @Override
  public Model with(String path, double value) {
    Spec moved = rewrite("", component.spec(), Model.class, Walk.replacing(path, value));
    return catalog.create(Model.class, moved).instance();
  }

  private Spec rewrite(String prefix, Spec spec, Class<?> point, Walk walk) {
    Factory<?> factory =
        catalog.factories(point).stream()
            .filter(candidate -> candidate.name().equals(spec.type()))
            .findFirst()
            .orElseThrow();
    Spec rewritten = spec;
    for (Parameter<?> parameter : LevyKeys.allOf(factory)) {
      Object value = spec.values().get(parameter.name());
      if (value == null
          && parameter.type() == ParameterType.NUMBER
          && factory.parameters().contains(parameter)) {
        value = parameter.defaultValue().orElse(null);
      }
      if (value == null) {
        continue;
      }
      Object visited =
          walk.through(
              prefix + parameter.name(),
              value,
              (path, other) ->
                  other instanceof Spec nested
                      ? rewrite(path, nested, parameter.extensionPoint().orElseThrow(), walk)
                      : other);
      if (!visited.equals(value)) {
        rewritten = rewritten.with(parameter.name(), visited);
      }
    }
    return rewritten;
  }
}
