package dev.saltus.variancereduction.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.models.BlackScholes;
import dev.saltus.models.Cgmy;
import dev.saltus.models.Merton;
import dev.saltus.models.Nig;
import dev.saltus.models.VarianceGamma;
import dev.saltus.numerics.contour.Expectations;
import dev.saltus.testkit.ReferenceCases;
import dev.saltus.testkit.ReferenceSimulation;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

final class LevyExtremeBasketTest {
  private static final Market MARKET = Market.of(100, 0.05);

  private static ReferenceSimulation lookback(
      LevyModel model, int dates, ExtremeSide side, double strike) {
    boolean high = side == ExtremeSide.HIGH;
    Profile option = Profile.option(high ? OptionType.CALL : OptionType.PUT, strike);
    Extreme extreme = new Extreme(high, true, OptionalDouble.empty(), option, 0);
    Payoff payoff = ReferenceCases.payoff(Schedule.even(1, dates), extreme);
    return ReferenceSimulation.of(Valuation.of(model, MARKET, payoff));
  }

  private record WithoutCone(LevyModel model) implements LevyModel {
    @Override
    public Complex exponent(Complex u) {
      return model.exponent(u);
    }

    @Override
    public Strip strip() {
      return model.strip();
    }
  }

  private static Stream<LevyModel> models() {
    return Stream.of(
        new BlackScholes(0.2),
        new BlackScholes(0.003),
        new VarianceGamma(0.12, 0.2, -0.14),
        new Nig(15, -5, 0.5),
        new Cgmy(0.5, 2, 3.5, 0.5),
        new Cgmy(4, 50, 60, 0.7),
        new Cgmy(1, 5, 2.05, 1.5),
        new Merton(0, 2, -0.1, 0.05),
        new Merton(0.1, 0.5, -0.3, 0.02),
        new WithoutCone(new Nig(15, -5, 0.5)));
  }

  /** The library's inverse transform takes each integral on a contour of its own. */
  @ParameterizedTest
  @MethodSource("models")
  void positivePartsAgreeWithSeparateIntegrals(LevyModel model) {
    int dates = 50;
    PositiveParts parts =
        new PositiveParts(
            new IidWalk(lookback(model, dates, ExtremeSide.HIGH, 110), ExtremeSide.HIGH),
            new double[] {0, 1});
    double[][] found = Stream.generate(parts::refine).limit(5).reduce((a, b) -> b).orElseThrow();
    for (int k : new int[] {1, 7, dates}) {
      double time = (double) k / dates;
      double shift = (0.05 - model.logMgf(1)) * time;
      Expectations expectations = Expectations.of(model.logReturn(time), 1e-12);
      assertThat(found[0][k - 1]).isCloseTo(expectations.excess(-shift).value(), within(1e-10));
      assertThat(found[1][k - 1])
          .isCloseTo(Math.exp(shift) * expectations.call(-shift).value(), within(1e-10));
    }
  }

  private static Controls controls(
      SimulationRequest request, ExtremeSide side, PeakFunction function) {
    return new PeakControls(new IidWalk(request, side), Map.of("f", function), 1e-10);
  }

  /** The smoothed option's weights are large and alternate, so its bound is mostly for rounding. */
  @ParameterizedTest
  @CsvSource({"2, HIGH", "250, HIGH", "250, LOW", "2000, LOW"})
  void errorBoundsHoldAgainstGaussianClosedForms(int dates, ExtremeSide side) {
    BrownianMotion motion = new BrownianMotion(0.05 - 0.02, 0.2).times(side.sign);
    DoubleFunction<double[]> exact =
        power ->
            IntStream.rangeClosed(1, dates)
                .mapToDouble(k -> motion.positivePart(power, (double) k / dates))
                .toArray();
    for (PeakFunction function :
        List.of(
            new PeakFunction.Linear(side.sign),
            new PeakFunction.Exponential(side.sign),
            new SmoothedKink(side.sign, 0.1, 0.2))) {
      Estimate mean =
          controls(lookback(new BlackScholes(0.2), dates, side, 110), side, function).mean(0);
      assertThat(mean.value()).isCloseTo(function.mean(exact), within(mean.halfWidth()));
      assertThat(mean.halfWidth()).isLessThan(1e-8);
    }
  }

  /**
   * Without its cone, daily variance gamma leaves an integrand that oscillates and hardly falls.
   */
  @Test
  void aContourThatCannotBendStatesALargerErrorThatHolds() {
    LevyModel model = new VarianceGamma(0.12, 0.2, -0.14);
    PeakFunction function = new PeakFunction.Exponential(1);
    Estimate bent =
        controls(lookback(model, 250, ExtremeSide.HIGH, 110), ExtremeSide.HIGH, function).mean(0);
    Estimate straight =
        controls(
                lookback(new WithoutCone(model), 250, ExtremeSide.HIGH, 110),
                ExtremeSide.HIGH,
                function)
            .mean(0);
    assertThat(bent.halfWidth()).isLessThan(1e-9);
    assertThat(straight.value())
        .isCloseTo(bent.value(), within(straight.halfWidth() + bent.halfWidth()));
  }

  @Test
  void declinesThirtyThousandDates() {
    ReferenceSimulation request = lookback(new BlackScholes(0.2), 30_000, ExtremeSide.HIGH, 110);
    assertThat(new LevyExtremeBasket().prepare(request)).isEmpty();
    assertThat(new BrownianBasket().prepare(request)).isEmpty();
    assertThat(new BrownianTwin().prepare(request)).isEmpty();
  }
}
