package dev.saltus.api.plugin;

/**
 * A built component, with the description that builds it again.
 *
 * @param instance what the factory built
 * @param spec its type and the values given, under their declared spellings
 * @param <T> the extension point
 */
public record Component<T>(T instance, Spec spec) {
  /** Returns the component's type in job files. */
  public String name() {
    return spec.type();
  }
}
