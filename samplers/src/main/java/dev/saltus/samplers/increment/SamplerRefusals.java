package dev.saltus.samplers.increment;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.TemperedStable;

/** Tells the user that a sampler cannot serve a model. */
final class SamplerRefusals {
  private SamplerRefusals() {}

  static PricingException of(String sampler, String reason) {
    return new PricingException(
        "The sampler "
            + sampler
            + " cannot serve this model: "
            + reason
            + ". The sampler inversion serves any model.");
  }

  /** Returns the model's tempered stable parts, which must have infinitely many jumps. */
  static Decomposition<TemperedStable> requireTemperedStable(String sampler, LevyModel model) {
    Decomposition<TemperedStable> whole =
        model
            .temperedStable()
            .orElseThrow(() -> of(sampler, "its jumps are not declared to be tempered stable"));
    for (TemperedStable part : whole.parts()) {
      if (part.index() <= 0) {
        throw of(sampler, "the index Y must be above 0, got " + Checks.text(part.index()));
      }
    }
    return whole;
  }
}
