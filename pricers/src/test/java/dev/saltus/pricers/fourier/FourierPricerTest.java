package dev.saltus.pricers.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.models.BlackScholes;
import dev.saltus.models.Cgmy;
import dev.saltus.models.Merton;
import dev.saltus.models.Nig;
import dev.saltus.models.Stable;
import dev.saltus.models.VarianceGamma;
import dev.saltus.models.affine.Heston;
import dev.saltus.numerics.Black;
import dev.saltus.numerics.Smile;
import dev.saltus.pricers.payoff.Asian;
import dev.saltus.pricers.payoff.Barrier;
import dev.saltus.pricers.payoff.Bermudan;
import dev.saltus.pricers.payoff.Digital;
import dev.saltus.pricers.payoff.European;
import dev.saltus.pricers.payoff.Lookback;
import dev.saltus.testkit.PricerContract;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FourierPricerTest extends PricerContract {
  private static final Market MARKET = Market.of(100, 0.05);
  private static final LevyModel NORMAL = new BlackScholes(0.2);
  private static final LevyModel GAMMA = new VarianceGamma(0.12, 0.2, -0.14);

  /**
   * A model that declares only what it must, hides a drift in its exponent, and counts its calls.
   */
  private record Bare(LevyModel model, AtomicLong calls) implements LevyModel {
    Bare(LevyModel model) {
      this(model, new AtomicLong());
    }

    @Override
    public Complex exponent(Complex u) {
      calls.incrementAndGet();
      return model.exponent(u).add(u.multiplyImaginary(0.07));
    }

    @Override
    public Strip strip() {
      return model.strip();
    }
  }

  @Override
  protected Pricer pricer() {
    return FourierPricer.DEFAULT;
  }

  private static PricingRequest request(Model model, Payoff payoff) {
    return PricingRequest.of(Valuation.of(model, MARKET, payoff));
  }

  private static PricingRequest withDeltaAndGamma(Model model, Payoff payoff) {
    Sensitivity delta =
        Sensitivity.first(
            "delta",
            Sensitivity.Kind.SPOT,
            "asset",
            100,
            shift -> Valuation.of(model, MARKET.withSpot(0, 100 + shift), payoff));
    return request(model, payoff).withSensitivities(List.of(delta, delta.second("gamma")));
  }

  private static void assertAgree(Result first, Result second) {
    assertThat(first.price())
        .isCloseTo(
            second.price(), within(first.estimate().halfWidth() + second.estimate().halfWidth()));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 1, 10})
  void contourAndCosineSeriesAgree(double maturity) {
    for (LevyModel model :
        List.of(GAMMA, new Merton(0, 1, -0.1, 0.15), new Cgmy(0.5, 2, 1.3, 1.2))) {
      for (Payoff payoff : List.of(European.call(103, maturity), Digital.put(97, maturity))) {
        Result cos = FourierPricer.DEFAULT.withScheme(SchemeKind.COS).price(request(model, payoff));
        assertThat(cos.warnings()).isEmpty();
        assertAgree(FourierPricer.DEFAULT.price(request(model, payoff)), cos);
      }
    }
  }

  @Test
  void aModelWithOnlyExponentAndStripGetsTheSamePrices() {
    for (Payoff payoff :
        List.of(
            European.call(98, 0.025),
            Digital.call(101, 0.01),
            Lookback.put(95, Schedule.even(1, 12)))) {
      Result bare = FourierPricer.DEFAULT.price(request(new Bare(GAMMA), payoff));
      assertThat(bare.warnings()).isEmpty();
      assertAgree(bare, FourierPricer.DEFAULT.price(request(GAMMA, payoff)));
    }
  }

  @Test
  void keepsRelativeAccuracyAndTheVolatilityFarFromTheMoney() {
    double exact =
        Math.exp(-0.005) * Black.price(OptionType.CALL, MARKET.forward(0, 0.1), 300, 0.2, 0.1);
    Result call = FourierPricer.DEFAULT.price(request(NORMAL, European.call(300, 0.1)));
    Result put = FourierPricer.DEFAULT.price(request(NORMAL, European.put(300, 0.1)));
    assertThat(call.price()).isCloseTo(exact, within(call.estimate().halfWidth()));
    assertThat(call.estimate().halfWidth()).isLessThan(1e-9 * exact);
    for (Result result : List.of(call, put)) {
      assertThat((Double) result.details().get("impliedVolatility")).isCloseTo(0.2, within(1e-8));
    }
  }

  /** The law is normal to about 1e-6, and its exponent holds a drift of 15,000 a year. */
  @Test
  void aHugeDriftInTheExponentDoesNotOverflow() {
    double delta = 0.04 * Math.pow(0.75e12, 1.5) / 1e12;
    LevyModel model = new Nig(1e6, 5e5, delta);
    PricingRequest request = request(model, European.call(100, 1));
    for (SchemeKind scheme : List.of(SchemeKind.CONTOUR, SchemeKind.COS)) {
      assertThat(FourierPricer.DEFAULT.withScheme(scheme).price(request).price())
          .isCloseTo(10.4505836, within(1e-4));
    }
    Smile smile = Smile.of(model.logReturn(1), 100, new double[] {90}, 1e-6);
    assertThat(smile.impliedVolatility(0, 1).orElseThrow()).isCloseTo(0.2, within(1e-6));
  }

  /**
   * Jumps of nearly one size make the transform die out and return. The reference is Merton's sum.
   */
  @ParameterizedTest
  @CsvSource({"0.01, 30, -0.1, 0.001", "0.001, 600, -0.01, 0.00002", "0.002, 100, 0.03, 0.0002"})
  void aLawThatIsNearlyALattice(double sigma, double lambda, double jumpMean, double jumpStd) {
    double jump = Math.exp(jumpMean + jumpStd * jumpStd / 2);
    double expected = 0;
    double logChance = -lambda;
    for (int n = 0; n < 1500; n++) {
      double forward = MARKET.forward(0, 1) * Math.exp(lambda * (1 - jump)) * Math.pow(jump, n);
      double deviation = Math.sqrt(sigma * sigma + n * jumpStd * jumpStd);
      expected +=
          Math.exp(logChance - 0.05) * Black.price(OptionType.CALL, forward, 100, deviation, 1);
      logChance += Math.log(lambda / (n + 1));
    }
    LevyModel model = new Merton(sigma, lambda, jumpMean, jumpStd);
    for (SchemeKind scheme : List.of(SchemeKind.CONTOUR, SchemeKind.COS, SchemeKind.CONVOLUTION)) {
      Payoff call =
          scheme == SchemeKind.CONVOLUTION
              ? Bermudan.call(100, Schedule.even(1, 2))
              : European.call(100, 1);
      Estimate price =
          FourierPricer.DEFAULT.withScheme(scheme).price(request(model, call)).estimate();
      assertThat(price.value())
          .as("%s", scheme)
          .isCloseTo(expected, within(price.halfWidth() + 1e-10));
    }
  }

  @Test
  void saysWhenAToleranceIsOutOfReach() {
    for (Payoff payoff : List.of(European.call(100, 1), Bermudan.call(100, Schedule.even(1, 4)))) {
      Result result = FourierPricer.DEFAULT.withTolerance(1e-15).price(request(NORMAL, payoff));
      assertThat(result.reachedTolerance()).isFalse();
      assertThat(result.warnings()).singleElement().asString().contains("rounding");
      assertThat(result.price())
          .isCloseTo(10.450583572185565, within(result.estimate().halfWidth()));
    }
  }

  @Test
  void stopsWithTheEstimateSoFarWhenTimeRunsOut() {
    PricingRequest request = request(GAMMA, Barrier.call(100, Schedule.even(1, 50)).withUpper(120));
    Result early = FourierPricer.DEFAULT.withTolerance(1e-8).withMaxSeconds(1e-12).price(request);
    assertThat(early.reachedTolerance()).isFalse();
    assertThat(early.warnings()).singleElement().asString().contains("maxSeconds");
    assertAgree(early, FourierPricer.DEFAULT.price(request));
  }

  /** No grid can tell on which side of the barrier the atom lands, and every one gives it half. */
  @Test
  void ownsUpToAnAtomThatGrazesABarrier() {
    LevyModel jumps = new Merton(0, 1, -0.1, 0.15);
    double landing = 100 * Math.exp(0.05 - jumps.logMgf(1.0));
    // The atom meets a barrier on two dates that are a rounding apart.
    Barrier barrier =
        Barrier.call(90, Schedule.of(1, 1 - 1e-12, 1)).withUpper(landing * (1 + 1e-11));
    Estimate price =
        FourierPricer.DEFAULT.withMaxSeconds(1e-12).price(request(jumps, barrier)).estimate();
    assertThat(price.halfWidth()).isGreaterThan(Math.exp(-1.05) * (landing - 90) / 2);
  }

  @Test
  void deltaAtAKinkIsThatOfARisingSpot() {
    Lookback lookback = Lookback.call(90, Schedule.at(1)).withPastExtreme(100);
    Result result = FourierPricer.DEFAULT.price(withDeltaAndGamma(NORMAL, lookback));
    Estimate delta = Objects.requireNonNull(result.greeks().get("delta"));
    // Below the past extreme only the call at 100 moves; above it, that call and the spot scale.
    assertThat(delta.value()).isCloseTo(Math.exp(-0.05) + 0.104505836, within(1e-7));
  }

  @Test
  void greeksStayUsefulUnderALooseTolerance() {
    Barrier barrier = Barrier.call(100, Schedule.even(1, 4)).withLower(85);
    PricingRequest request = withDeltaAndGamma(new Nig(15, -5, 0.5), barrier);
    Map<String, Estimate> fine = FourierPricer.DEFAULT.price(request).greeks();
    FourierPricer.DEFAULT
        .withTolerance(1e-2)
        .price(request)
        .greeks()
        .forEach(
            (name, greek) -> {
              Estimate expected = Objects.requireNonNull(fine.get(name));
              assertThat(greek.halfWidth()).isLessThan(1e-2 * greek.value());
              assertThat(greek.value())
                  .isCloseTo(expected.value(), within(greek.halfWidth() + expected.halfWidth()));
            });
  }

  @Test
  void deltaAndGammaReuseTheTransform() {
    Schedule dates = Schedule.even(1, 12);
    for (Payoff payoff :
        List.of(
            Barrier.call(100, dates).withLower(90),
            Bermudan.put(100, dates),
            Asian.call(100, dates),
            Asian.floating(OptionType.PUT, dates).includingSpot(),
            Lookback.call(110, dates))) {
      Bare alone = new Bare(GAMMA);
      Bare withGreeks = new Bare(GAMMA);
      FourierPricer.DEFAULT.price(request(alone, payoff));
      FourierPricer.DEFAULT.price(withDeltaAndGamma(withGreeks, payoff));
      assertThat(withGreeks.calls.get()).isLessThan(2 * alone.calls.get());
    }
  }

  @Test
  void listsItsIndependentSchemes() {
    assertThat(FourierPricer.DEFAULT.variants(request(NORMAL, European.put(100, 1))))
        .extracting(spec -> spec.get("scheme", String.class))
        .containsExactly("contour", "cos");
    assertThat(
            FourierPricer.DEFAULT.variants(request(new Stable(1.5, -1, 0.1), European.put(100, 1))))
        .hasSize(1);
  }

  @Test
  void saysWhyItDeclines() {
    Asian asian = Asian.call(100, Schedule.even(1, 12));
    assertThat(
            FourierPricer.DEFAULT
                .withScheme(SchemeKind.COS)
                .support(request(NORMAL, asian))
                .objection())
        .hasValue("the contract needs the scheme convolution, not cos");
    assertThat(
            FourierPricer.DEFAULT
                .support(request(new Heston(0.04, 1, 0.04, 0.3, 0), asian))
                .objection()
                .orElseThrow())
        .contains("independent steps");
  }
}
