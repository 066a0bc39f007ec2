package dev.saltus.inverters;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.sampling.StepRequest;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The tables used most recently, within a bound on their memory. Safe to share. */
final class TableCache {
  /** Everything on which a table depends, so that a kept one has the bits of a fresh one. */
  record Key(
      LevyModel model,
      double time,
      double accuracy,
      double lowest,
      double highest,
      Object settings) {
    static Key of(StepRequest request, Object settings) {
      return new Key(
          request.model(),
          request.time(),
          request.accuracy(),
          request.lowestMoment(),
          request.highestMoment(),
          settings);
    }
  }

  private final long capacity;
  private final Map<Key, TableStep> steps = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  TableCache(long capacityInBytes) {
    this.capacity = capacityInBytes;
  }

  /** Builds outside the lock: threads that race build the same table, and one copy is kept. */
  TableStep get(Key key, Supplier<TableStep> builder) {
    synchronized (this) {
      TableStep kept = steps.get(key);
      if (kept != null) {
        return kept;
      }
    }
    TableStep built = builder.get();
    keep(key, built);
    return built;
  }

  private synchronized void keep(Key key, TableStep step) {
    if (steps.putIfAbsent(key, step) == null) {
      bytes += step.quantiles().bytes();
    }
    Iterator<TableStep> oldestFirst = steps.values().iterator();
    while (bytes > capacity) {
      bytes -= oldestFirst.next().quantiles().bytes();
      oldestFirst.remove();
    }
  }
}
