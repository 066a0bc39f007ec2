package dev.saltus.models.affine;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in models with stochastic volatility, and their clocks. */
public final class AffineModelsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        Heston.ModelFactory.class,
        Bates.ModelFactory.class,
        Bns.ModelFactory.class,
        TimeChanged.ModelFactory.class,
        CirClock.ClockFactory.class,
        GammaOuClock.ClockFactory.class);
  }
}
