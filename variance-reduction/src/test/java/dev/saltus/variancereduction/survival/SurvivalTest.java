package dev.saltus.variancereduction.survival;

import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.testkit.SmoothingContract;
import java.util.Map;

final class SurvivalTest extends SmoothingContract {
  @Override
  protected Smoothing smoothing() {
    SurvivalPlugin.SmoothingFactory factory = new SurvivalPlugin.SmoothingFactory();
    return factory.create(Arguments.of(factory, Map.of()));
  }
}
