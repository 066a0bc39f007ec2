package dev.saltus.calibration.internal;

import dev.saltus.api.PricingException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Tries a computation at parameters that may lie outside a model's domain or a method's reach. */
public final class Attempt {
  private Attempt() {}

  /** Returns the result, or nothing if the computation refuses its input or breaks down. */
  public static <T> Optional<T> of(Supplier<T> computation) {
    return of(computation, reason -> {});
  }

  /** Does the same, and passes on the reason for a refusal. */
  public static <T> Optional<T> of(Supplier<T> computation, Consumer<String> onRefusal) {
    try {
      return Optional.of(computation.get());
    } catch (IllegalArgumentException
        | IllegalStateException
        | ArithmeticException
        | PricingException e) {
      onRefusal.accept(Objects.requireNonNullElse(e.getMessage(), e.toString()));
      return Optional.empty();
    }
  }
}
