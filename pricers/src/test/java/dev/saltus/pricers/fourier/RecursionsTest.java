package dev.saltus.pricers.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Curve;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.models.BlackScholes;
import dev.saltus.models.Cgmy;
import dev.saltus.models.FactorModel;
import dev.saltus.models.Merton;
import dev.saltus.models.Stable;
import dev.saltus.models.VarianceGamma;
import dev.saltus.numerics.Smile;
import dev.saltus.pricers.payoff.Asian;
import dev.saltus.pricers.payoff.Barrier;
import dev.saltus.pricers.payoff.Basket;
import dev.saltus.pricers.payoff.Bermudan;
import dev.saltus.pricers.payoff.European;
import dev.saltus.pricers.payoff.Lookback;
import dev.saltus.pricers.payoff.Spread;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The recursions and the double integral against methods that share nothing with them. */
class RecursionsTest {
  private static final Market MARKET = Market.of(100, 0.05);
  private static final LevyModel NORMAL = new BlackScholes(0.2);

  private static Estimate price(Model model, Market market, Payoff payoff, double tolerance) {
    Result result =
        FourierPricer.DEFAULT
            .withTolerance(tolerance)
            .price(PricingRequest.of(Valuation.of(model, market, payoff)));
    assertThat(result.warnings()).isEmpty();
    return result.estimate();
  }

  private static void assertCovers(Estimate estimate, double expected) {
    assertThat(estimate.value())
        .isCloseTo(expected, within(Math.min(estimate.halfWidth() + 1e-11, 1e-4)));
  }

  static Stream<Arguments> walks() {
    return Stream.of(
        Arguments.of(NORMAL, 1260, 1e-5),
        Arguments.of(new BlackScholes(1e-8), 20, 1e-6),
        Arguments.of(new VarianceGamma(0.12, 0.2, -0.14), 252, 1e-2),
        Arguments.of(new Merton(0, 1, -0.1, 0.15), 30, 1e-6),
        Arguments.of(new Cgmy(0.2, 2, 1.05, 1.2), 12, 1e-5),
        Arguments.of(new Stable(1.4, -1, 0.15), 12, 1e-5));
  }

  /**
   * Spitzer's identity: n E[exp(Mₙ)] = Σ E[exp(Xₖ⁺)] E[exp(Mₙ₋ₖ)], and likewise for the minimum.
   */
  @ParameterizedTest
  @MethodSource("walks")
  void lookbacksObeySpitzersIdentity(LevyModel model, int dates, double tolerance) {
    for (OptionType type : OptionType.values()) {
      double[] oneDate = new double[dates + 1];
      double[] extreme = new double[dates + 1];
      extreme[0] = 1;
      for (int n = 1; n <= dates; n++) {
        double time = (double) n / dates;
        Smile smile =
            Smile.of(model.logReturn(time), Math.exp(0.05 * time), new double[] {1}, 1e-13);
        oneDate[n] = 1 + type.sign() * smile.price(type, 0);
        for (int k = 1; k <= n; k++) {
          extreme[n] += oneDate[k] * extreme[n - k] / n;
        }
      }
      double expected = 100 * Math.exp(-0.05) * type.sign() * (extreme[dates] - 1);
      assertCovers(
          price(model, MARKET, Lookback.of(type, 100, Schedule.even(1, dates)), tolerance),
          expected);
    }
  }

  /** Under a normal law, reversing time swaps the rate with the dividend and the two strikes. */
  @Test
  void anAverageStrikeMirrorsAFixedOne() {
    Schedule dates = Schedule.even(1, 20);
    Estimate floating =
        price(
            NORMAL,
            Market.of(100, 0.06, 0.01),
            Asian.floating(OptionType.CALL, dates).includingSpot(),
            1e-8);
    Estimate fixed =
        price(NORMAL, Market.of(100, 0.01, 0.06), Asian.put(100, dates).includingSpot(), 1e-8);
    assertThat(floating.value()).isCloseTo(fixed.value(), within(2e-8));
  }

  /** Without a dividend, nobody exercises a call early. */
  @ParameterizedTest
  @MethodSource("walks")
  void aBermudanCallIsEuropean(LevyModel model, int dates, double tolerance) {
    double european = price(model, MARKET, European.call(104, 1), 1e-11).value();
    assertCovers(
        price(model, MARKET, Bermudan.call(104, Schedule.even(1, dates)), tolerance), european);
  }

  /** The reference is a quadrature of Black's formula over the first date, in 25 digits. */
  @Test
  void aDoubleBarrierWithARebateOnUnevenDates() {
    Barrier barrier =
        Barrier.call(100, Schedule.of(1, 0.3, 1)).withLower(90).withUpper(125).withRebate(3);
    assertCovers(price(NORMAL, MARKET, barrier, 1e-9), 5.214341228676967);
  }

  @Test
  void aDateOfTodayIsExact() {
    Schedule dates = Schedule.of(1, 0, 0.5, 1);
    assertCovers(
        price(NORMAL, MARKET, Barrier.call(90, dates).withLower(100).withRebate(3), 1e-8), 3);
    assertCovers(price(NORMAL, MARKET, Bermudan.put(200, dates), 1e-8), 100);
  }

  /** The references are quadratures of Black's formula over the second asset, in 25 digits. */
  @Test
  void spreadsAndBasketsOfTwoNormalAssets() {
    Model model =
        FactorModel.of(
            List.of(new BlackScholes(1), new BlackScholes(1)),
            new double[] {0.12, -0.16},
            new double[] {0.3, 0});
    Market market =
        new Market(List.of(Asset.of("a", 100, 0), Asset.of("b", 90, 0)), Curve.flat(0.05));
    double parity = 10 - 5 * Math.exp(-0.05);
    assertCovers(price(model, market, Spread.call(5, 1, market), 1e-7), 11.779707944158);
    assertCovers(price(model, market, Spread.put(5, 1, market), 1e-7), 11.779707944158 - parity);
    assertCovers(price(model, market, Spread.call(-20, 1, market), 1e-7), 30.521675254061);
    assertCovers(price(model, market, Spread.call(0, 1, market), 1e-7), 14.958002963365);
    assertCovers(price(model, market, Basket.call(100, 1, market), 1e-7), 8.335806199437);
  }
}
