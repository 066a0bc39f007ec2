package dev.saltus.testkit;

import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.StepSampler;
import java.util.OptionalDouble;

/** Draws a step as the quantile of its one uniform. */
record TableSampler(QuantileTable quantiles) implements StepSampler {
  @Override
  public void sample(Draws draws) {
    quantiles.quantiles(draws.uniforms(0), draws.increments(), draws.growth(), draws.count());
  }

  @Override
  public OptionalDouble errorBound() {
    return OptionalDouble.of(quantiles.errorBound());
  }
}
