package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.clock.ClockedModel;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Refusals that several models share. */
final class ModelChecks {
  private ModelChecks() {}

  /** Refuses a tilt outside the strip. */
  static void checkTilt(LevyModel model, double theta) {
    Checks.require(model.strip().contains(theta), "theta", theta, "lie inside the model's strip");
  }

  /** Refuses a loading outside the strip, blaming a parameter that must be above a bound. */
  static void forwardNeedsAbove(
      LevyModel model, double loading, Parameter<Double> parameter, double value, double bound) {
    forwardNeeds(model, loading, parameter, value, "be above " + Checks.text(bound));
  }

  /** Refuses a loading outside the strip, blaming a parameter that breaks a rule. */
  static void forwardNeeds(
      LevyModel model, double loading, Parameter<Double> parameter, double value, String rule) {
    Checks.require(
        model.strip().contains(loading), parameter.name(), value, rule + " for a forward to exist");
  }

  /** Returns the models in a slot, each of which must be additive or run on a clock. */
  static List<Model> parts(Parameter<List<Component<Model>>> slot, Arguments arguments) {
    List<Model> models = new ArrayList<>();
    for (Component<Model> component : arguments.get(slot)) {
      Checks.require(
          component.instance() instanceof AdditiveModel
              || component.instance() instanceof ClockedModel,
          slot.name(),
          component.name(),
          "be Levy models of one asset, additive ones, or ones on a clock, which give the law of each step");
      models.add(component.instance());
    }
    return models;
  }

  /** Returns the same models as Lévy models, if they all are. */
  static Optional<List<LevyModel>> allLevy(List<? extends Model> models) {
    return models.stream().allMatch(LevyModel.class::isInstance)
        ? Optional.of(models.stream().map(LevyModel.class::cast).toList())
        : Optional.empty();
  }

  /** Returns the model in a slot, which must be a Lévy model. */
  static LevyModel levyModel(Parameter<Component<Model>> slot, Arguments arguments) {
    Component<Model> component = arguments.get(slot);
    Checks.require(
        component.instance() instanceof LevyModel,
        slot.name(),
        component.name(),
        "be a Levy model of one asset");
    return (LevyModel) component.instance();
  }
}
