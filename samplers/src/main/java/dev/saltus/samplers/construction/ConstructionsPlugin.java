package dev.saltus.samplers.construction;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in path constructions. */
public final class ConstructionsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        SequentialMixing.ConstructionFactory.class,
        BridgeMixing.ConstructionFactory.class,
        PcaMixing.ConstructionFactory.class);
  }
}
