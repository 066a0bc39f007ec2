package dev.saltus.variancereduction.survival;

import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** Survival sampling. */
public final class SurvivalPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(SmoothingFactory.class);
  }

  static final class SmoothingFactory extends Factory<Smoothing> {
    SmoothingFactory() {
      super(
          Smoothing.class,
          "survival",
          "steers paths away from barriers and triggers, and weighs them by the chance of that");
    }

    @Override
    public Smoothing create(Arguments arguments) {
      return request ->
          CorridorSurvival.prepare(request).or(() -> TriggerSurvival.prepare(request));
    }
  }
}
