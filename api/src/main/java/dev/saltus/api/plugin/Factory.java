package dev.saltus.api.plugin;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import java.util.List;

/**
 * Builds a named component from checked arguments. One instance serves all threads.
 *
 * @param <T> an interface marked {@link ExtensionPoint}
 */
public abstract class Factory<T> {
  private final Class<T> extensionPoint;
  private final String name;
  private final String summary;
  private final List<Parameter<?>> parameters;

  /**
   * Describes the component.
   *
   * @param name its type in job files, in kebab case
   * @param summary one line of help
   */
  protected Factory(
      Class<T> extensionPoint, String name, String summary, Parameter<?>... parameters) {
    Checks.require(
        name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*"), "name", name, "be a kebab-case word");
    Checks.require(
        extensionPoint.isAnnotationPresent(ExtensionPoint.class),
        "extensionPoint",
        extensionPoint.getName(),
        "be marked @ExtensionPoint");
    this.extensionPoint = extensionPoint;
    this.name = name;
    this.summary = summary;
    this.parameters = List.of(parameters);
  }

  /** Returns the interface that this factory supplies. */
  public final Class<T> extensionPoint() {
    return extensionPoint;
  }

  /** Returns the component's type in job files. */
  public final String name() {
    return name;
  }

  /** Returns one line of help. */
  public final String summary() {
    return summary;
  }

  /** Returns the parameters, in the order in which help lists them. */
  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /**
   * Builds the component.
   *
   * @throws InvalidInputException if a rule across parameters is broken
   */
  public abstract T create(Arguments arguments);
}
