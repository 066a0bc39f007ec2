package org.example.tempered;

import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.testkit.ImportanceSamplerContract;

final class LeaningUniformsTest extends ImportanceSamplerContract {
  @Override
  protected ImportanceSampler sampler() {
    return new LeaningUniforms(3);
  }
}
