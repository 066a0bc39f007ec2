package dev.saltus.pricers.fourier;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The deterministic pricer. */
public final class FourierPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(FourierPricer.PricerFactory.class);
  }
}
