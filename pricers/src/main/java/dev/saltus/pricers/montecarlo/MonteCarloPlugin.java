package dev.saltus.pricers.montecarlo;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The Monte Carlo pricer. */
public final class MonteCarloPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(MonteCarloFactory.class, NoSmoothingFactory.class);
  }
}
