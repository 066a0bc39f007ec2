package dev.saltus.assembly.internal.wiring;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.text.CatalogText;
import dev.saltus.formats.text.NameMatcher;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The catalog: every plugin's factories, built once. Complete once {@link GuiceWiring} is. */
public final class FactoryRegistry implements Catalog {
  private final Map<Class<?>, Map<String, Factory<?>>> byPoint = new HashMap<>();
  private final Map<Factory<?>, PluginOrigin> origins = new LinkedHashMap<>();
  private final Map<Class<?>, Spec> defaults = new HashMap<>();

  FactoryRegistry() {}

  void add(Factory<?> factory, PluginOrigin origin) {
    Factory<?> earlier =
        byPoint
            .computeIfAbsent(factory.extensionPoint(), point -> new TreeMap<>())
            .putIfAbsent(factory.name(), factory);
    if (earlier != null) {
      throw new InvalidInputException(
          "",
          "two plugins offer the %s %s: %s and %s; remove or rename one"
              .formatted(
                  CatalogText.kind(factory.extensionPoint()),
                  factory.name(),
                  origin(earlier).location(),
                  origin.location()));
    }
    origins.put(factory, origin);
  }

  /** Puts a user's factory in place of the one with its name. */
  void replace(Factory<?> factory) {
    Map<String, Factory<?>> named = byPoint.getOrDefault(factory.extensionPoint(), Map.of());
    if (!named.containsKey(factory.name())) {
      throw new InvalidInputException(
          "",
          "there is no %s %s to replace; %s"
              .formatted(
                  CatalogText.kind(factory.extensionPoint()),
                  factory.name(),
                  NameMatcher.advice(factory.name(), named.keySet())));
    }
    PluginOrigin origin = PluginOrigin.ofReplacement(factory);
    origins.remove(named.put(factory.name(), origin.checked(factory)));
    origins.put(factory, origin);
  }

  /** Builds the component once, so that a wrong description stops the start and not a later job. */
  void replaceDefault(Class<?> extensionPoint, Spec spec) {
    defaults.put(extensionPoint, create(extensionPoint, spec).spec());
  }

  @Override
  public Optional<Spec> methodDefault(Class<?> extensionPoint) {
    return Optional.ofNullable(defaults.get(extensionPoint));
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
