package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.testkit.ImportanceSamplerContract;

final class ExponentialTiltTest extends ImportanceSamplerContract {
  @Override
  protected ImportanceSampler sampler() {
    return new ExponentialTilt(1.5);
  }
}
