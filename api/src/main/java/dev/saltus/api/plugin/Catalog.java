package dev.saltus.api.plugin;

import dev.saltus.api.InvalidInputException;
import java.util.List;
import java.util.Optional;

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

  /**
   * Returns what the user has chosen for every method's slot of this kind, in place of the {@link
   * Parameter#withDefaultType default} that the method declares.
   */
  default Optional<Spec> methodDefault(Class<?> extensionPoint) {
    return Optional.empty();
  }
}
