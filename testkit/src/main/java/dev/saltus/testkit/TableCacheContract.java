package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.api.sampling.TableCache;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * What every {@link TableCache} must obey: whatever it keeps or drops, a key gets its own table.
 */
public abstract class TableCacheContract {
  private static final int KEYS = 50;

  /** Creates the tests. */
  protected TableCacheContract() {}

  /** Returns a new cache. */
  protected abstract TableCache cache();

  /** The sampler that stands for a key's table; its error bound tells the key. */
  private record Numbered(int key) implements StepSampler {
    @Override
    public void sample(Draws draws) {}

    @Override
    public OptionalDouble errorBound() {
      return OptionalDouble.of(key);
    }
  }

  /**
   * Keys that share a hash code are told apart, on any thread, also when a builder uses the cache.
   */
  @Test
  public final void eachKeyGetsItsOwnTable() {
    TableCache cache = cache();
    IntStream.range(0, 20 * KEYS)
        .parallel()
        .map(call -> call % KEYS)
        .forEach(key -> assertThat(get(cache, key).sampler()).isEqualTo(new Numbered(key)));
  }

  private static TableCache.Entry get(TableCache cache, int key) {
    return cache.get(
        List.of(key, -31 * key),
        () -> {
          if (key > 0) {
            get(cache, key / 2);
          }
          return new TableCache.Entry(new Numbered(key), 1L << (key % 30));
        });
  }
}
