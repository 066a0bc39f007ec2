package dev.saltus.spark;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a task sends back. A job's failure is a reply and not an exception, since Spark would only
 * repeat the task and then give up the whole stage.
 *
 * @param value null if the executor has none
 * @param problem why it could not do what the driver can; otherwise empty
 * @param <T> a serializable type
 */
record Reply<T>(@Nullable T value, String problem) implements Serializable {
  static <T> Reply<T> of(T value) {
    return new Reply<>(value, "");
  }

  static <T> Reply<T> declined() {
    return new Reply<>(null, "");
  }

  static <T> Reply<T> failed(Throwable failure) {
    return new Reply<>(null, String.valueOf(failure.getMessage()));
  }
}
