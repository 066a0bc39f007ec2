package dev.saltus.samplers.construction;

import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import dev.saltus.api.sampling.PathConstruction;
import java.util.List;

/** The built-in path constructions. */
public final class ConstructionsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        SequentialFactory.class,
        BridgeMixing.ConstructionFactory.class,
        PcaMixing.ConstructionFactory.class);
  }

  static final class SequentialFactory extends Factory<PathConstruction> {
    SequentialFactory() {
      super(PathConstruction.class, "sequential", "Each coordinate drives one step, in order.");
    }

    @Override
    public PathConstruction create(Arguments arguments) {
      return PathConstruction.SEQUENTIAL;
    }
  }
}
