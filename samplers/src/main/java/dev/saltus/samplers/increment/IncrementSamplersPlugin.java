package dev.saltus.samplers.increment;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in samplers that use a model's structure. */
public final class IncrementSamplersPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of();
  }
}
