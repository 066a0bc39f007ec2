package dev.saltus.pricers.payoff;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in contracts. */
public final class PayoffsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of();
  }
}
