package dev.saltus.assembly.internal.method;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** Offers the method {@code auto}. */
public final class AutoPlugin implements Plugin {
  /** Creates the plugin. */
  public AutoPlugin() {}

  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(AutoPricer.PricerFactory.class);
  }
}
