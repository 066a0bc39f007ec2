package dev.saltus.assembly.internal.wiring;

import dev.saltus.api.sampling.TableCache;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The tables used most recently, within a bound on their memory. */
final class RecentTableCache implements TableCache {
  /** Room for the tables of a book's many models, and little beside a small heap. */
  static final long DEFAULT_BYTES = 24L << 20;

  private final long capacity;
  private final Map<Object, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  RecentTableCache(long capacityInBytes) {
    this.capacity = capacityInBytes;
  }

  /** Builds outside the lock: threads that race build the same table, and one copy is kept. */
  @Override
  public Entry get(Object key, Supplier<Entry> builder) {
    synchronized (this) {
      Entry kept = entries.get(key);
      if (kept != null) {
        return kept;
      }
    }
    Entry built = builder.get();
    keep(key, built);
    return built;
  }

  private synchronized void keep(Object key, Entry entry) {
    if (entry.bytes() <= capacity && entries.putIfAbsent(key, entry) == null) {
      bytes += entry.bytes();
    }
    Iterator<Entry> oldestFirst = entries.values().iterator();
    while (bytes > capacity) {
      bytes -= oldestFirst.next().bytes();
      oldestFirst.remove();
    }
  }
}
