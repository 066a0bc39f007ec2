package org.example.tempered;

import dev.saltus.api.path.PathModel;
import dev.saltus.testkit.PathModelContract;

final class VolatilityShockTest extends PathModelContract {
  @Override
  protected PathModel model() {
    return new VolatilityShock(0.15, 0.4, 0.8);
  }
}
