package dev.saltus.variancereduction.survival;

import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import dev.saltus.api.pricing.JobFeature;
import java.util.List;
import java.util.Optional;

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
      return new Survival();
    }
  }

  private static final class Survival implements Smoothing {
    @Override
    public Optional<Smoothed> prepare(SimulationRequest request) {
      return CorridorSurvival.prepare(request).or(() -> TriggerSurvival.prepare(request));
    }

    @Override
    public boolean handles(JobFeature feature) {
      return feature == JobFeature.CHANGING_LAW;
    }
  }
}
