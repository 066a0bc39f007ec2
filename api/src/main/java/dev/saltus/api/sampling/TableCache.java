package dev.saltus.api.sampling;

import dev.saltus.api.Checks;
import java.util.function.Supplier;

/**
 * Keeps tables between jobs, since building one can take longer than drawing from it. A factory
 * gets the cache by injection. It serves all threads, and what it keeps or drops never changes a
 * result.
 */
@FunctionalInterface
public interface TableCache {
  /** Keeps nothing. */
  TableCache NONE = (key, builder) -> builder.get();

  /**
   * A table, ready to draw from.
   *
   * @param sampler draws from the table
   * @param bytes about how much memory it takes, above 0
   */
  record Entry(StepSampler sampler, long bytes) {
    /** Checks the size, on which a cache's bound rests. */
    public Entry {
      Checks.positive("bytes", (double) bytes);
    }
  }

  /**
   * Returns the entry kept under an equal key, or else the one that the builder gives. The builder
   * may itself use the cache.
   *
   * @param key an immutable value that holds everything on which the table depends, of a class that
   *     no other sampler uses
   */
  Entry get(Object key, Supplier<Entry> builder);
}
