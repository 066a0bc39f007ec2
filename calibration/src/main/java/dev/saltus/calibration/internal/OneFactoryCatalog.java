package dev.saltus.calibration.internal;

import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Spec;
import java.util.List;

/** The catalog of a family that is given as a factory alone, and so has no parts to build. */
record OneFactoryCatalog(Factory<?> factory) implements Catalog {
  @Override
  @SuppressWarnings("unchecked") // The factory says itself what it builds.
  public <T> List<Factory<T>> factories(Class<T> extensionPoint) {
    return factory.extensionPoint() == extensionPoint ? List.of((Factory<T>) factory) : List.of();
  }

  @Override
  public <T> Component<T> create(Class<T> extensionPoint, Spec spec) {
    return new Component<>(
        extensionPoint.cast(factory.create(Arguments.of(factory, spec.values()))), spec);
  }
}
