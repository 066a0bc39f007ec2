package dev.saltus.api.sampling;

import dev.saltus.api.inversion.QuantileTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Draws X(t), without the model's drift, for one model and one t. Shared between threads. */
public interface StepSampler {
  /** Fills the increments and their exponentials, and the weights if {@link #isWeighted}. */
  void sample(Draws draws);

  /**
   * Returns a bound on the bias, in the sense of {@link QuantileTable#errorBound}: 0 for an exact
   * sampler, and nothing for one whose bias has no bound.
   */
  OptionalDouble errorBound();

  /** Returns how many coordinates of the source one draw takes; the same for every step. */
  default int dimensions() {
    return 1;
  }

  /** Returns whether draws come from another law, with weights. That serves one date only. */
  default boolean isWeighted() {
    return false;
  }

  /** Returns the table, if a draw is just the quantile of its one uniform. */
  default Optional<QuantileTable> table() {
    return Optional.empty();
  }

  /** Returns the work for one draw, where one from an indexed table is 1. */
  default double cost() {
    return 1;
  }

  /**
   * Returns about how many bytes it may come to hold, which count towards a job's bound on memory.
   */
  default long bytes() {
    return 0;
  }

  /** Returns the choices that the sampler made itself, as values of its parameters. */
  default Map<String, Object> choices() {
    return Map.of();
  }

  /** Returns what a user should know, such as that the draws are biased. */
  default List<String> warnings() {
    return List.of();
  }
}
