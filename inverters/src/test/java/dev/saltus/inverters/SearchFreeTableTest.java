package dev.saltus.inverters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.api.sampling.TableCache;
import dev.saltus.models.BilateralGamma;
import dev.saltus.models.BlackScholes;
import dev.saltus.models.Cgmy;
import dev.saltus.models.Kou;
import dev.saltus.models.Merton;
import dev.saltus.models.Nig;
import dev.saltus.models.Stable;
import dev.saltus.models.VarianceGamma;
import dev.saltus.numerics.contour.Expectations;
import dev.saltus.numerics.law.Moments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchFreeTableTest {

  static List<RandomModels.Step> steps() {
    List<RandomModels.Step> steps = new ArrayList<>(RandomModels.steps(120, 2));
    steps.add(new RandomModels.Step(new Cgmy(1, 5, 1.05, 0.5), 0.02));
    steps.add(new RandomModels.Step(new Cgmy(0.1, 2, 3.5, 0.05), 5e-4));
    steps.add(new RandomModels.Step(new Merton(0.1, 1, -0.2, 0.02), 5e-4));
    steps.add(new RandomModels.Step(new Merton(0, 0.287, -0.279, 0.0297), 7.91));
    steps.add(new RandomModels.Step(new BilateralGamma(193, 418, 0.408, 0.957), 21.4));
    steps.add(new RandomModels.Step(new VarianceGamma(0, 0.2, 0.14), 0.004));
    steps.add(new RandomModels.Step(new BlackScholes(1e-8), 1));
    steps.add(new RandomModels.Step(new BlackScholes(5), 18));
    return steps;
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aTableKeepsItsAccuracy(RandomModels.Step step) {
    QuantileTable table = Samplers.table(step.model(), step.time(), 1e-9);
    assertThat(table.errorBound()).isLessThanOrEqualTo(1e-9);
    assertDrawsAreWithinBound(table, step.law());
    if (step.law().strip().contains(1)) {
      double mean = Math.exp(step.law().logMgf(1.0));
      assertThat(meanGrowth(table, 1e-13 * mean) / mean).isCloseTo(1, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-7, 1e-11, 1e-13})
  void accuracyFollowsTheRequest(double accuracy) {
    for (LevyModel model : List.of(new Cgmy(4, 50, 60, 0.7), new VarianceGamma(0.12, 0.2, -0.14))) {
      QuantileTable table = Samplers.table(model, 1.0 / 52, accuracy);
      assertThat(table.errorBound()).isLessThanOrEqualTo(accuracy);
      assertDrawsAreWithinBound(table, model.logReturn(1.0 / 52));
    }
  }

  @Test
  void anAccuracyBeyondDoublePrecisionIsNotClaimed() {
    assertThat(Samplers.table(new Nig(15, -5, 0.5), 0.1, 1e-18).errorBound())
        .isBetween(1e-14, 1e-12);
  }

  @Test
  void everyInverterFillsATable() {
    StepRequest request = StepRequest.of(new Nig(15, -5, 0.5), 1.0 / 12, 1e-9);
    List<BuiltInInverter> inverters = new ArrayList<>(CdfTest.transformInverters());
    inverters.add(new DensityInverter());
    for (BuiltInInverter inverter : inverters) {
      StepSampler step = Samplers.of(inverter).prepare(request);
      assertThat(step.choices()).containsEntry("inverter", Spec.of(inverter.name()));
      assertThat(step.errorBound().orElseThrow()).as(inverter.name()).isLessThanOrEqualTo(1e-9);
      assertDrawsAreWithinBound(step.table().orElseThrow(), request.model().logReturn(1.0 / 12));
    }
  }

  @Test
  void anExponentAndAStripAreEnough() {
    Map<LevyModel, String> expected =
        Map.of(
            new Cgmy(4, 50, 60, 0.7), "hilbert",
            new Cgmy(0.5, 2, 3.5, 0.5), "filon",
            new VarianceGamma(0.12, 0.2, -0.14), "filon",
            new Stable(1.6, -1, 0.1), "filon");
    expected.forEach(
        (model, inverter) -> {
          StepRequest request = StepRequest.of(new Samplers.Bare(model), 1.0 / 52, 1e-9);
          StepSampler step = Samplers.of(new AutoInverter()).prepare(request);
          assertThat(step.choices()).containsEntry("inverter", Spec.of(inverter));
          assertThat(step.errorBound().orElseThrow()).isLessThanOrEqualTo(1e-9);
          assertDrawsAreWithinBound(step.table().orElseThrow(), model.logReturn(1.0 / 52));
        });
  }

  @Test
  void anAtomKeepsItsMassAtExactlyZero() {
    QuantileTable table = Samplers.table(new Merton(0, 1, -0.1, 0.1), 0.25, 1e-9);
    assertThat(table.quantile(0.6)).isZero();
    assertThat(table.cdf(0) - table.cdf(-Double.MIN_VALUE))
        .isCloseTo(Math.exp(-0.25), within(1e-9));
  }

  @Test
  void aSubordinatorNeverFalls() {
    for (LevyModel clock : List.of(new VarianceGamma(0, 0.2, 1), new Kou(0, 3, 1, 10, 5))) {
      for (double time : new double[] {0.004, 1}) {
        StepRequest request = StepRequest.of(clock, time, 1e-10).withMoments(-1.5, 0);
        QuantileTable table =
            Samplers.of(new AutoInverter()).prepare(request).table().orElseThrow();
        assertThat(table.errorBound()).isLessThanOrEqualTo(1e-10);
        assertThat(table.quantile(0)).isNotNegative();
        assertDrawsAreWithinBound(table, clock.logReturn(time));
      }
    }
  }

  @Test
  void aModelThatNeverMovesDrawsZero() {
    QuantileTable table = Samplers.table(new BlackScholes(0), 1, 1e-9);
    assertThat(table.quantile(0.3)).isZero();
    assertThat(new double[] {table.cdf(-1e-300), table.cdf(0)}).containsExactly(0, 1);
  }

  @Test
  void aKeptTableHasTheBitsOfAFreshOne() {
    Map<Object, TableCache.Entry> entries = new HashMap<>();
    TableCache cache = (key, builder) -> entries.computeIfAbsent(key, unused -> builder.get());
    IncrementSampler sampler =
        Samplers.of(new InversionSampler.SamplerFactory(cache), new AutoInverter(), Map.of());
    StepRequest request = StepRequest.of(new Cgmy(4, 50, 60, 0.7), 0.1, 1e-8);
    sampler.prepare(StepRequest.of(request.model(), 0.1, 1e-6));
    StepSampler kept = sampler.prepare(request);
    assertThat(sampler.prepare(StepRequest.of(new Cgmy(4, 50, 60, 0.7), 0.1, 1e-8))).isSameAs(kept);
    assertThat(sampler.prepare(request.withMoments(-1, 2))).isNotSameAs(kept);
    QuantileTable fresh = Samplers.table(request.model(), 0.1, 1e-8);
    for (double u : uniforms()) {
      assertThat(kept.table().orElseThrow().quantile(u)).isEqualTo(fresh.quantile(u));
    }
  }

  private static double[] uniforms() {
    SplittableRandom random = new SplittableRandom(9);
    double[] u = new double[120];
    for (int i = 0; i < u.length; i++) {
      double v = i % 3 == 0 ? Math.exp(-1 - 30 * random.nextDouble()) : random.nextDouble();
      u[i] = random.nextBoolean() ? v : 1 - v;
    }
    return u;
  }

  /** Each draw is within the bound in u or else in x, and the table's own cdf undoes it. */
  static void assertDrawsAreWithinBound(QuantileTable table, CharacteristicFunction law) {
    double bound = table.errorBound();
    double slack = bound * Moments.of(law).width();
    Expectations exact = Expectations.of(law, 1e-3 * bound);
    double[] u = uniforms();
    double[] x = new double[u.length];
    table.quantiles(u, x, new double[u.length], u.length);
    for (int i = 0; i < u.length; i++) {
      assertThat(x[i]).isEqualTo(table.quantile(u[i]));
      if (Math.abs(exact.below(x[i]).value() - u[i]) > bound) {
        assertThat(u[i])
            .isBetween(exact.below(x[i] - slack).value(), exact.below(x[i] + slack).value());
      }
      double rounding = 16 * Math.ulp(x[i]);
      assertThat(u[i])
          .isBetween(table.cdf(x[i] - rounding) - 1e-13, table.cdf(x[i] + rounding) + 1e-13);
    }
    assertThat(new double[] {table.quantile(0), table.quantile(1)})
        .doesNotContain(Double.NaN)
        .isSorted();
    assertThat(table.cdf(Double.NEGATIVE_INFINITY)).isZero();
    assertThat(table.cdf(Double.POSITIVE_INFINITY)).isOne();
  }

  /** Integrates the growth over u from the draws alone, an octave of each tail at a time. */
  private static double meanGrowth(QuantileTable table, double tolerance) {
    double sum = 0;
    for (boolean upper : new boolean[] {false, true}) {
      DoubleUnaryOperator growth =
          v -> {
            double[] result = new double[1];
            table.quantiles(new double[] {upper ? 1 - v : v}, new double[1], result, 1);
            return result[0];
          };
      double top = 0.5;
      for (; growth.applyAsDouble(31 * top / 32) != growth.applyAsDouble(0); top /= 2) {
        sum += simpson(growth, top / 2, top, tolerance, 0);
      }
      sum += top * growth.applyAsDouble(0);
    }
    return sum;
  }

  /** Its nodes are dyadic, so they are exact even next to 1. */
  private static double simpson(
      DoubleUnaryOperator f, double from, double to, double tolerance, int depth) {
    double length = to - from;
    double ends = f.applyAsDouble(from) + f.applyAsDouble(to);
    double middle = f.applyAsDouble(from + length / 2);
    double quarters = f.applyAsDouble(from + length / 4) + f.applyAsDouble(to - length / 4);
    double fine = length * (ends + 4 * quarters + 2 * middle) / 12;
    if (length < 0x1p-50
        || (depth > 4 && Math.abs(fine - length * (ends + 4 * middle) / 6) < tolerance)) {
      return fine;
    }
    return simpson(f, from, from + length / 2, tolerance, depth + 1)
        + simpson(f, from + length / 2, to, tolerance, depth + 1);
  }
}
