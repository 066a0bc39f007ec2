package dev.saltus.assembly.internal.model;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import java.util.Map;
import java.util.Optional;

/** A model before its change of measure, and its neighbours in each parameter. Immutable. */
public interface ModelFamily {
  /** Returns the family of a model that a factory built. */
  static ModelFamily of(Component<Model> model, Catalog catalog) {
    return new DescribedModel(model, catalog);
  }

  /** Returns the family of a model built in Java, whose parameters are found by reflection. */
  static ModelFamily of(Model model) {
    return new ReflectedModel(model);
  }

  /** Returns the model. */
  Model model();

  /** Returns its description, if it was built from one. */
  Optional<Spec> spec();

  /** Returns its numbers by their paths, such as {@code sigma} or {@code factors[0].nu}. */
  Map<String, Double> parameters();

  /**
   * Returns the model with one of {@link #parameters} changed.
   *
   * @throws InvalidInputException if that leaves the parameter's range
   */
  Model with(String path, double value);
}
