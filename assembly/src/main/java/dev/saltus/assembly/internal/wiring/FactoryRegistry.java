package dev.saltus.assembly.internal.wiring;

import com.google.common.base.Throwables;
import com.google.inject.ConfigurationException;
import com.google.inject.Module;
import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.formats.document.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The catalog: every plugin's factories, built once. Complete once constructed. */
public final class FactoryRegistry implements Catalog {
  private final Map<Class<?>, Map<String, Factory<?>>> byPoint = new HashMap<>();
  private final Map<Factory<?>, PluginOrigin> origins = new LinkedHashMap<>();

  /**
   * Builds the factories.
   *
   * @throws InvalidInputException if one cannot be built, or two have one name
   */
  public FactoryRegistry(List<PluginOrigin> plugins, List<Module> overrides) {
    GuiceWiring wiring = new GuiceWiring(this, overrides);
    for (PluginOrigin origin : plugins) {
      build(origin, wiring).forEach(factory -> register(factory, origin));
    }
  }

  private static List<Factory<?>> build(PluginOrigin origin, GuiceWiring wiring) {
    try {
      List<Factory<?>> factories = new ArrayList<>();
      for (Class<? extends Factory<?>> type : origin.plugin().factories()) {
        Factory<?> factory = wiring.build(type, origin);
        if (origin.foreign()) {
          checkKeys(factory);
        }
        factories.add(factory);
      }
      return factories;
    } catch (RuntimeException | ReflectiveOperationException | LinkageError e) {
      throw brokenPlugin(origin.name(), e);
    }
  }

  private static void checkKeys(Factory<?> factory) {
    Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    keys.add("type");
    for (Parameter<?> parameter : factory.parameters()) {
      Checks.require(
          keys.add(parameter.name()),
          "the parameters of " + factory.name(),
          parameter.name(),
          "differ from each other and from \"type\" by more than letter case");
    }
  }

  static InvalidInputException brokenPlugin(String where, Throwable failure) {
    Throwable root = Throwables.getRootCause(failure);
    String reason =
        root instanceof ConfigurationException wiring
            ? wiring.getErrorMessages().iterator().next().getMessage()
            : PluginFailureGuard.reason(root);
    String firstLine = String.valueOf(reason).lines().findFirst().orElse("");
    InvalidInputException error =
        new InvalidInputException("", where + ": a plugin cannot be loaded: " + firstLine);
    error.initCause(failure);
    return error;
  }

  private void register(Factory<?> factory, PluginOrigin origin) {
    Factory<?> earlier =
        byPoint
            .computeIfAbsent(factory.extensionPoint(), point -> new TreeMap<>())
            .putIfAbsent(factory.name(), factory);
    if (earlier != null) {
      throw new InvalidInputException(
          "",
          "two plugins offer the %s %s: %s and %s; remove or rename one"
              .formatted(
                  ComponentReader.kind(factory.extensionPoint()),
                  factory.name(),
                  origin(earlier).name(),
                  origin.name()));
    }
    origins.put(factory, origin);
  }

  /** Returns every factory. */
  public Set<Factory<?>> all() {
    return Collections.unmodifiableSet(origins.keySet());
  }

  /** Returns the plugin that named one of this catalog's factories. */
  public PluginOrigin origin(Factory<?> factory) {
    return Objects.requireNonNull(origins.get(factory));
  }

  @Override
  @SuppressWarnings("unchecked") // Each is filed under its own extension point.
  public <T> List<Factory<T>> factories(Class<T> extensionPoint) {
    return byPoint.getOrDefault(extensionPoint, Map.of()).values().stream()
        .map(factory -> (Factory<T>) factory)
        .toList();
  }

  @Override
  public <T> Component<T> create(Class<T> extensionPoint, Spec spec) {
    return new ComponentReader(this).component(extensionPoint, Node.of(spec));
  }
}
