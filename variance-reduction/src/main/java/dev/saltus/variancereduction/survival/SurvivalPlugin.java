package dev.saltus.variancereduction.survival;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** Survival sampling. */
public final class SurvivalPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(SurvivalFactory.class);
  }
}
