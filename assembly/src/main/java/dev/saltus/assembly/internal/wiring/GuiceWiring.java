package dev.saltus.assembly.internal.wiring;

import com.google.inject.Binding;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.name.Names;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.InjectionPoint;
import com.google.inject.spi.InterceptorBinding;
import com.google.inject.spi.ProviderLookup;
import com.google.inject.util.Modules;
import com.google.inject.util.Types;
import dev.saltus.api.Checks;
import dev.saltus.api.control.Regression;
import dev.saltus.api.model.Measure;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.api.sampling.TableCache;
import dev.saltus.assembly.internal.binding.LevyKeys;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The injector of one Saltus, and the registry that it has filled. */
public final class GuiceWiring {
  /** From this JDK on, the way in which Guice 7 defines a generated class prints a warning. */
  private static final int FIRST_JDK_THAT_WARNS = 24;

  private static volatile CompletableFuture<?> preloaded = CompletableFuture.completedFuture(true);

  private final FactoryRegistry registry = new FactoryRegistry();
  private final Module collaborators;
  private final List<Element> overrides;
  private final Injector injector;

  /**
   * Builds every factory, and applies the user's modules.
   *
   * @param executors binds what runs the work, which never changes a result
   */
  public GuiceWiring(List<PluginOrigin> plugins, Module executors, List<Module> modules) {
    // Two threads that initialise the same classes from different ends could deadlock.
    preloaded.join();
    TableCache tables = new RecentTableCache(RecentTableCache.DEFAULT_BYTES);
    collaborators =
        binder -> {
          binder.install(executors);
          binder.bind(TableCache.class).toInstance(tables);
        };
    Module own =
        binder -> {
          binder.install(collaborators);
          binder.bind(Catalog.class).toInstance(registry);
        };
    overrides = modules.isEmpty() ? List.of() : Elements.getElements(modules);
    injector =
        Guice.createInjector(
            modules.isEmpty() ? own : Modules.override(own).with(Elements.getModule(overrides)));
    plugins.forEach(this::register);
    if (!modules.isEmpty()) {
      injector.getBindings().keySet().forEach(this::replaceFactory);
      List.of(RandomSource.class, IncrementSampler.class, Regression.class)
          .forEach(this::replaceDefault);
    }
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

  /** Returns the key under which a module replaces a factory. */
  @SuppressWarnings("unchecked") // The type is made from the very class.
  public static <T> Key<Factory<T>> factoryKey(Class<T> point, String name) {
    return (Key<Factory<T>>)
        Key.get(Types.newParameterizedType(Factory.class, point), Names.named(name));
  }

  /** Returns the key under which a module replaces the methods' default for an extension point. */
  public static Key<Spec> defaultKey(Class<?> point) {
    return Key.get(Spec.class, Names.named(point.getName()));
  }

  /** Returns the factories. */
  public FactoryRegistry registry() {
    return registry;
  }

  /** Returns the collaborator that is bound to a type. */
  public <T> T get(Class<T> type) {
    return injector.getInstance(type);
  }

  /** Returns whether a Saltus without the user's modules is sure to give the same numbers. */
  public boolean keepsResults() {
    return overrides.stream()
        .allMatch(
            element ->
                element instanceof ProviderLookup<?>
                    || (element instanceof Binding<?> binding && isCollaborator(binding.getKey())));
  }

  private boolean isCollaborator(Key<?> key) {
    return Elements.getElements(collaborators).stream()
        .anyMatch(element -> element instanceof Binding<?> own && own.getKey().equals(key));
  }

  private void register(PluginOrigin origin) {
    for (Class<? extends Factory<?>> type :
        origin.load(() -> List.copyOf(origin.plugin().factories()))) {
      registry.add(origin.load(() -> origin.checked(build(type))), origin);
    }
  }

  private void replaceFactory(Key<?> key) {
    if (key.getTypeLiteral().getRawType() == Factory.class && key.getAnnotation() != null) {
      Factory<?> factory = (Factory<?>) injector.getInstance(key);
      Checks.require(
          key.equals(factoryKey(factory.extensionPoint(), factory.name())),
          "the factory bound to " + key.getAnnotation(),
          factory.name(),
          "have that name");
      // A job never asks the catalog for this measure, so a replacement would be ignored.
      Checks.require(
          !key.equals(factoryKey(Measure.class, LevyKeys.DEFAULT_MEASURE)),
          "a replaced factory",
          factory.name(),
          "not be the default measure, which is part of every valuation");
      registry.replace(factory);
    }
  }

  private void replaceDefault(Class<?> point) {
    Binding<Spec> binding = injector.getExistingBinding(defaultKey(point));
    if (binding != null) {
      registry.replaceDefault(point, binding.getProvider().get());
    }
  }

  /**
   * Guice generates a class to call a constructor, unless that is turned off for the whole process,
   * which a library must not do. Where that would print a warning, and no module needs it, Guice
   * chooses the constructor and supplies all that is injected, and only the call is made here.
   */
  private Factory<?> build(Class<? extends Factory<?>> type) throws ReflectiveOperationException {
    if (Runtime.version().feature() < FIRST_JDK_THAT_WARNS
        || "DISABLED".equals(System.getProperty("guice_bytecode_gen_option"))
        || injector.getExistingBinding(Key.get(type)) != null
        || overrides.stream().anyMatch(InterceptorBinding.class::isInstance)) {
      return injector.getInstance(type);
    }
    return buildWithoutGeneratedClass(injector, type);
  }

  static <T> T buildWithoutGeneratedClass(Injector injector, Class<T> type)
      throws ReflectiveOperationException {
    InjectionPoint point = InjectionPoint.forConstructorOf(type);
    Constructor<?> constructor = (Constructor<?>) point.getMember();
    constructor.setAccessible(true);
    Object[] arguments =
        point.getDependencies().stream().map(need -> injector.getInstance(need.getKey())).toArray();
    T built = type.cast(constructor.newInstance(arguments));
    injector.injectMembers(built);
    return built;
  }
}
