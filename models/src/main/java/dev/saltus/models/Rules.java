package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.plugin.Parameter;

/** Refusals that several models share. */
final class Rules {
  private Rules() {}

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
}
