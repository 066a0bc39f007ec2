package dev.saltus.variancereduction.average;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The controls for averages. */
public final class AverageControlsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        GeometricControl.ControlsFactory.class, LowerBoundControls.ControlsFactory.class);
  }
}
