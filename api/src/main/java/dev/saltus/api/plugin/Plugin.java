package dev.saltus.api.plugin;

import jakarta.inject.Inject;
import java.util.List;

/** The entry point of a jar, listed in {@code META-INF/services/dev.saltus.api.plugin.Plugin}. */
public interface Plugin {
  /**
   * Returns the classes of this jar's factories. Each needs a constructor without arguments, or one
   * marked {@link Inject} that takes collaborators such as the {@link Catalog} or the table cache.
   */
  List<Class<? extends Factory<?>>> factories();
}
