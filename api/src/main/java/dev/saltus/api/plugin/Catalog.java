package dev.saltus.api.plugin;

import dev.saltus.api.InvalidInputException;
import java.util.List;

/** Every factory that was found. A factory gets it by injection, to use it after start-up. */
public interface Catalog {
  /** Returns the factories of one extension point, sorted by name. */
  <T> List<Factory<T>> factories(Class<T> extensionPoint);

  /**
   * Checks a description against its factory's parameters and builds the component.
   *
   * @throws InvalidInputException if the type or a key is unknown, or a value breaks its rule
   */
  <T> Component<T> create(Class<T> extensionPoint, Spec spec);
}
