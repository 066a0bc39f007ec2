package dev.saltus.inverters.internal.table;

import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.StepSampler;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Draws each increment as the quantile of one uniform. */
public record TableStep(SizedTable quantiles, Map<String, Object> choices) implements StepSampler {
  @Override
  public void sample(Draws draws) {
    quantiles.quantiles(draws.uniforms(0), draws.increments(), draws.growth(), draws.count());
  }

  @Override
  public OptionalDouble errorBound() {
    return OptionalDouble.of(quantiles.errorBound());
  }

  @Override
  public Optional<QuantileTable> table() {
    return Optional.of(quantiles);
  }

  @Override
  public long bytes() {
    return quantiles.bytes();
  }

  @Override
  public double cost() {
    return quantiles.cost();
  }
}
