package dev.saltus.samplers.source;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in random sources. */
public final class SourcesPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(PseudoRandomSource.SourceFactory.class, SobolSource.SourceFactory.class);
  }
}
