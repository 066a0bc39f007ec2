package dev.saltus.samplers.construction;

import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.sampling.PathConstruction;

/** Coordinate k drives step k. */
record SequentialMixing() implements PathConstruction.Mixing {
  @Override
  public void apply(double[][] uniforms, int count) {}

  @Override
  public double cost() {
    return 0;
  }

  static final class ConstructionFactory extends Factory<PathConstruction> {
    ConstructionFactory() {
      super(PathConstruction.class, "sequential", "Each coordinate drives one step, in order.");
    }

    @Override
    public PathConstruction create(Arguments arguments) {
      return steps -> new SequentialMixing();
    }
  }
}
