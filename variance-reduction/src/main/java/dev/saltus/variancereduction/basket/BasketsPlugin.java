package dev.saltus.variancereduction.basket;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The general control baskets and their regression. */
public final class BasketsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of();
  }
}
