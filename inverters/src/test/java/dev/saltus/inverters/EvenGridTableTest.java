package dev.saltus.inverters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.api.sampling.TableCache;
import dev.saltus.models.Cgmy;
import dev.saltus.models.VarianceGamma;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The table of Chen, Feng and Lin, on their model. */
class EvenGridTableTest {
  private static final LevyModel MODEL = new Cgmy(4, 50, 60, 0.7);
  private static final double MONTH = 0.5 / 6;

  private static QuantileTable table(String interpolation, long points, double time) {
    StepRequest request = StepRequest.of(MODEL, time, 1e-9);
    return Samplers.evenGrid(interpolation, points).prepare(request).table().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"6, -0.458, 0.405", "26, -0.331, 0.277"})
  void theEndsAreThoseOfThePaper(int dates, double lower, double upper) {
    double drift = 0.5 / dates * (0.05 - MODEL.logMgf(1.0));
    QuantileTable table = table("linear", 64, 0.5 / dates);
    assertThat(drift + table.quantile(0)).isCloseTo(lower, within(5e-4));
    assertThat(drift + table.quantile(1)).isCloseTo(upper, within(5e-4));
  }

  /** Linear interpolation adds η²/6 to the variance, so η²/12 to log E[exp(X)]. */
  @ParameterizedTest
  @ValueSource(longs = {16, 32, 64, 128})
  void theLinearBiasFallsFourfoldAndIsWithinTheBound(long points) {
    QuantileTable table = table("linear", points, MONTH);
    double step = (table.quantile(1) - table.quantile(0)) / points;
    double mean = 0;
    for (int k = 0; k < points; k++) {
      double x = table.quantile(0) + k * step;
      mean += (table.cdf(x + step) - table.cdf(x)) * Math.exp(x) * Math.expm1(step) / step;
    }
    double bias = Math.log(mean) - MONTH * MODEL.logMgf(1.0);
    assertThat(bias / (step * step / 12)).isCloseTo(1, within(0.01));
    assertThat(bias).isLessThan(table.errorBound());
  }

  @ParameterizedTest
  @CsvSource({"linear, 16, 0.5", "linear, 1024, 2e-5", "hermite, 64, 2e-3", "hermite, 1024, 3e-8"})
  void theBoundHolds(String interpolation, long points, double largestBound) {
    QuantileTable table = table(interpolation, points, MONTH);
    assertThat(table.errorBound()).isLessThan(largestBound);
    SearchFreeTableTest.assertDrawsAreWithinBound(table, MODEL.logReturn(MONTH));
  }

  @Test
  void eitherKeySelectsTheGridAndBothAreReported() {
    StepSampler step =
        Samplers.of(
                new InversionSampler.SamplerFactory(TableCache.NONE),
                new AutoInverter(),
                Map.of("points", 32L))
            .prepare(StepRequest.of(new VarianceGamma(0.12, 0.2, -0.14), 0.004, 1e-9));
    assertThat(step.choices())
        .isEqualTo(Map.of("inverter", Spec.of("sinh"), "interpolation", "linear", "points", 32L));
    SearchFreeTableTest.assertDrawsAreWithinBound(
        step.table().orElseThrow(), new VarianceGamma(0.12, 0.2, -0.14).logReturn(0.004));
  }
}
