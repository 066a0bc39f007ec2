package dev.saltus.api.parameter;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import java.util.Map;
import java.util.Optional;

/**
 * A model with its numbers, each under a path such as {@code sigma}, {@code weights[2]} or {@code
 * models[0].nu}. Immutable.
 */
public sealed interface ModelParameters permits DescribedModel, ReflectedModel {
  /**
   * Returns the numbers of a description, with those that its factories give by default. The model
   * is built, and so checked, only when it is asked for.
   */
  static ModelParameters of(Spec model, Catalog catalog) {
    return new DescribedModel(model, catalog, null);
  }

  /** Returns the same for a description that has been built. */
  static ModelParameters of(Component<Model> model, Catalog catalog) {
    return new DescribedModel(model.spec(), catalog, model.instance());
  }

  /** Returns the {@code double} components of a model's record, and of the models within it. */
  static ModelParameters of(Model model) {
    return new ReflectedModel(model);
  }

  /**
   * Returns the model.
   *
   * @throws InvalidInputException if its numbers break one of its rules
   */
  Model model();

  /** Returns its description, unless it was built in Java. */
  Optional<Spec> spec();

  /** Returns the numbers by their paths, in the order in which they are declared. */
  Map<String, Double> values();

  /**
   * Returns, by path, the parameter that each number belongs to. A model built in Java has none,
   * and nor have the keys that any Lévy model takes, such as {@code horizon}.
   */
  Map<String, Parameter<?>> declarations();

  /**
   * Returns a copy with other numbers at some paths, all changed at once.
   *
   * @throws InvalidInputException if a path is unknown, or a model built in Java refuses the
   *     numbers
   */
  ModelParameters with(Map<String, Double> replacements);
}
