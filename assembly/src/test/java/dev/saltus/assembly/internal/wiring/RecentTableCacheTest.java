package dev.saltus.assembly.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.api.sampling.TableCache;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class RecentTableCacheTest {
  private record NoDraws() implements StepSampler {
    @Override
    public void sample(Draws draws) {}

    @Override
    public OptionalDouble errorBound() {
      return OptionalDouble.empty();
    }
  }

  @Test
  void dropsTheTableUnusedForLongest() {
    TableCache cache = new RecentTableCache(200);
    List<Integer> built = new ArrayList<>();
    for (int key : new int[] {1, 2, 1, 3, 1, 2}) {
      cache.get(
          key,
          () -> {
            built.add(key);
            return new TableCache.Entry(new NoDraws(), 100);
          });
    }
    assertThat(built).containsExactly(1, 2, 3, 2);
  }
}
