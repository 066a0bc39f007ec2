package dev.saltus.assembly.internal.wiring;

import dev.saltus.api.sampling.TableCache;
import dev.saltus.testkit.TableCacheContract;

final class RecentTableCacheLawsTest extends TableCacheContract {
  @Override
  protected TableCache cache() {
    return new RecentTableCache(1 << 20);
  }
}
