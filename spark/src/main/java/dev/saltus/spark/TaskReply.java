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
record TaskReply<T>(@Nullable T value, String problem) implements Serializable {
  static <T> TaskReply<T> of(T value) {
    return new TaskReply<>(value, "");
  }

  static <T> TaskReply<T> declined() {
    return new TaskReply<>(null, "");
  }

  static <T> TaskReply<T> failed(Throwable failure) {
    return new TaskReply<>(null, String.valueOf(failure.getMessage()));
  }
}
