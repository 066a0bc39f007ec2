package dev.saltus.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampledLimitTest {
  private static Result onDates(int dates, double order) {
    return Result.builder(Estimate.of(8 + 5 * Math.pow(dates, -order), 0), Spec.of("any")).build();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.45, 0.5, 0.7, 1, 2})
  void holdsTheLimitAtAnyOrderOfConvergence(double order) {
    Result coarser = onDates(128, order);
    Result finer = onDates(512, order);
    Estimate limit = SampledLimit.of(coarser, finer).estimate();

    assertThat(limit.value()).isCloseTo(8, within(limit.halfWidth()));
    assertThat(limit.halfWidth()).isLessThan(coarser.price() - finer.price());
  }
}
