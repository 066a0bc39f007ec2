package dev.saltus.assembly.internal.wiring;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Factory;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Builds factories through Guice, and keeps its share of a cold start small. */
public final class Wiring {
  private static volatile CompletableFuture<?> preloaded = CompletableFuture.completedFuture(true);

  private final Injector injector;
  private final boolean overridden;

  Wiring(Catalog catalog, List<Module> overrides) {
    // Two threads that initialise the same classes from different ends could deadlock.
    preloaded.join();
    Module bindings = binder -> binder.bind(Catalog.class).toInstance(catalog);
    overridden = !overrides.isEmpty();
    injector =
        Guice.createInjector(overridden ? Modules.override(bindings).with(overrides) : bindings);
  }

  /** Loads Guice's classes on another thread, by having it build an injector that is dropped. */
  public static void preload() {
    preloaded =
        CompletableFuture.runAsync(
            Guice::createInjector,
            task -> {
              Thread thread = new Thread(task, "saltus-preload");
              thread.setDaemon(true);
              thread.start();
            });
  }

  /**
   * A built-in with no collaborators needs no injector, whose reflection costs far more than it.
   */
  Factory<?> build(Class<? extends Factory<?>> type, Origin origin)
      throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructors()[0];
    boolean plain = !overridden && !origin.foreign() && constructor.getParameterCount() == 0;
    return plain && constructor.trySetAccessible()
        ? type.cast(constructor.newInstance())
        : injector.getInstance(type);
  }
}
