package dev.saltus.assembly.internal.wiring;

import com.google.common.base.Throwables;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.NotANumberException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.formats.text.CatalogText;
import dev.saltus.formats.text.Excerpts;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reports a failure under the name of the foreign plugin that caused it, or that may have. */
public final class PluginFailureGuard {
  /** A failure that names its plugin already. */
  private static final class AttributedFailure extends PricingException {
    private static final long serialVersionUID = 1;

    AttributedFailure(String message, Throwable cause) {
      super(message, cause);
    }
  }

  private final FactoryRegistry registry;

  /** Creates the reporter for the plugins of a registry. */
  public PluginFailureGuard(FactoryRegistry registry) {
    this.registry = registry;
  }

  /**
   * Returns what the action gives. An exception from a plugin's code becomes a {@link
   * PricingException} that names it. A NaN surfaces far from its source, so any other failure names
   * the plugins whose components the job uses.
   *
   * @param types tells whether the job names a type
   */
  public <T> T guard(Predicate<String> types, Supplier<T> action) {
    try {
      return action.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      if (e instanceof AttributedFailure || isUsersFault(e)) {
        throw e;
      }
      Optional<String> message = thrownByPlugin(e, types).or(() -> usesPlugin(e, types));
      if (message.isPresent()) {
        throw new AttributedFailure(message.get(), e);
      }
      throw e;
    }
  }

  /**
   * Returns the failure of a method whose result is at fault. It names the plugin of that method,
   * or every plugin's method if a result does not carry the name of any.
   */
  public PricingException blameMethod(String type, String fault) {
    boolean known =
        registry.all().stream()
            .anyMatch(
                factory -> factory.extensionPoint() == Pricer.class && factory.name().equals(type));
    String suspects =
        labels(
            name -> !known || name.equals(type),
            factory -> factory.extensionPoint() == Pricer.class);
    String message = (suspects.isEmpty() ? "the method " + type : suspects) + " " + fault;
    return new AttributedFailure(message, new PricingException(fault));
  }

  /** No job file can spell NaN, so a check that refuses one has caught a computed value. */
  private static boolean isUsersFault(Throwable failure) {
    return failure instanceof InvalidInputException
        && Throwables.getCausalChain(failure).stream()
            .noneMatch(NotANumberException.class::isInstance);
  }

  private Optional<String> thrownByPlugin(Throwable failure, Predicate<String> types) {
    Throwable root = Throwables.getRootCause(failure);
    List<PluginOrigin> origins = foreign().map(registry::origin).distinct().toList();
    for (StackTraceElement frame : root.getStackTrace()) {
      for (PluginOrigin origin : origins) {
        if (origin.owns(frame)) {
          String used = labels(types, factory -> registry.origin(factory).equals(origin));
          String source = frame.getClassName() + "." + frame.getMethodName();
          return Optional.of(
              "%s failed: %s, in %s (%s:%s)"
                  .formatted(
                      used.isEmpty() ? "the plugin " + origin.name() : used,
                      reason(root),
                      source,
                      frame.getFileName(),
                      frame.getLineNumber()));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> usesPlugin(Throwable failure, Predicate<String> types) {
    String used = labels(types, factory -> true);
    return used.isEmpty()
        ? Optional.empty()
        : Optional.of(Excerpts.withoutFullStop(reason(failure)) + "; the job uses " + used);
  }

  /** Returns a failure in one line. */
  static String reason(Throwable failure) {
    if (failure instanceof ClassNotFoundException) {
      return "the class " + failure.getMessage() + " is in none of its jars";
    }
    String text =
        failure instanceof PricingException || failure instanceof InvalidInputException
            ? String.valueOf(failure.getMessage())
            : failure.toString();
    return text.lines().findFirst().orElse("");
  }

  private String labels(Predicate<String> types, Predicate<Factory<?>> wanted) {
    return foreign()
        .filter(wanted.and(factory -> types.test(factory.name())))
        .map(this::label)
        .collect(Collectors.joining(" and "));
  }

  private String label(Factory<?> factory) {
    return "the %s %s of the plugin %s"
        .formatted(
            CatalogText.kind(factory.extensionPoint()),
            factory.name(),
            registry.origin(factory).name());
  }

  private Stream<Factory<?>> foreign() {
    return registry.all().stream().filter(factory -> registry.origin(factory).foreign());
  }
}
