package dev.saltus.calibration.factor;

import dev.saltus.api.Checks;
import dev.saltus.api.plugin.Spec;
import dev.saltus.calibration.ModelFamily;

/**
 * The law that one asset should have.
 *
 * @param name of the asset
 * @param family that of the model; what it fixes is fixed in the factors too
 * @param model a Lévy model in job syntax, which may have a {@code horizon} and a {@code drift}
 */
public record Margin(String name, ModelFamily family, Spec model) {
  /** Checks that the model is of the family, which is that of one factory. */
  public Margin {
    Checks.require(
        family.name().equals(model.type()),
        name,
        model.type(),
        "be a model of the type " + family.name());
    Checks.require(
        family.template().isEmpty(), name, model.type(), "be of a family with no template");
  }
}
