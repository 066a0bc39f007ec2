package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.testkit.ImportanceSamplerContract;

final class StratifiedTailsTest extends ImportanceSamplerContract {
  @Override
  protected ImportanceSampler sampler() {
    return new StratifiedTails();
  }
}
