package dev.saltus.variancereduction.survival;

import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;

/** The smoothing {@code survival}. */
final class SurvivalFactory extends Factory<Smoothing> {
  SurvivalFactory() {
    super(
        Smoothing.class,
        "survival",
        "steers paths away from barriers and triggers, and weighs them by the chance of that");
  }

  @Override
  public Smoothing create(Arguments arguments) {
    return request -> CorridorSurvival.prepare(request).or(() -> TriggerSurvival.prepare(request));
  }
}
