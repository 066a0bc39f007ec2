package dev.saltus.assembly.internal.wiring;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.sampling.TableCache;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Builds factories through Guice, and keeps its share of a cold start small. */
public final class GuiceWiring {
  private static volatile CompletableFuture<?> preloaded = CompletableFuture.completedFuture(true);

  private final Injector injector;
  private final boolean overridden;

  GuiceWiring(Catalog catalog, List<Module> overrides) {
    // Two threads that initialise the same classes from different ends could deadlock.
    preloaded.join();
    Module bindings =
        binder -> {
          binder.bind(Catalog.class).toInstance(catalog);
          binder
              .bind(TableCache.class)
              .toInstance(new RecentTableCache(RecentTableCache.DEFAULT_BYTES));
        };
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
   * For a built-in, Guice supplies the collaborators and the constructor is called here. Guice
   * would generate a class to call it, which is slow and makes recent JDKs print a warning.
   */
  Factory<?> build(Class<? extends Factory<?>> type, PluginOrigin origin)
      throws ReflectiveOperationException {
    Constructor<?>[] constructors = type.getDeclaredConstructors();
    if (overridden
        || origin.foreign()
        || constructors.length > 1
        || !constructors[0].trySetAccessible()) {
      return injector.getInstance(type);
    }
    Object[] collaborators =
        Arrays.stream(constructors[0].getGenericParameterTypes())
            .map(collaborator -> injector.getInstance(Key.get(collaborator)))
            .toArray();
    return type.cast(constructors[0].newInstance(collaborators));
  }
}
