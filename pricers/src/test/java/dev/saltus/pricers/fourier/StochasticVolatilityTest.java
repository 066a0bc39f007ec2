package dev.saltus.pricers.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.clock.TimeChange.Correction;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.CashDividend;
import dev.saltus.api.market.Curve;
import dev.saltus.api.market.Dividend;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.Model;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.models.Nig;
import dev.saltus.models.affine.Bates;
import dev.saltus.models.affine.Bns;
import dev.saltus.models.affine.CirClock;
import dev.saltus.models.affine.GammaOuClock;
import dev.saltus.models.affine.Heston;
import dev.saltus.models.affine.TimeChanged;
import dev.saltus.pricers.internal.limit.AmericanOption;
import dev.saltus.pricers.payoff.American;
import dev.saltus.pricers.payoff.Asian;
import dev.saltus.pricers.payoff.Barrier;
import dev.saltus.pricers.payoff.Bermudan;
import dev.saltus.pricers.payoff.Cliquet;
import dev.saltus.pricers.payoff.European;
import dev.saltus.pricers.payoff.Lookback;
import dev.saltus.pricers.payoff.VarianceSwap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Contracts on the path under a random clock, against methods that share nothing with theirs. */
class StochasticVolatilityTest {
  private static final Market MARKET = Market.of(100, 0.03, 0.01);
  private static final Schedule MONTHLY = Schedule.even(1, 12);
  private static final Schedule UNEVEN = Schedule.of(1, 0, 0.3, 0.6, 1);
  private static final Heston HESTON = new Heston(0.04, 1.5, 0.05, 0.6, -0.7);
  private static final Bns BNS = new Bns(0.0433, 0.5474, 0.6069, 18.6069, -4.675);
  private static final Nig NIG = new Nig(15, -4, 0.6);

  private static Estimate price(Model model, Market market, Payoff payoff, double tolerance) {
    Result result =
        FourierPricer.DEFAULT
            .withTolerance(tolerance)
            .price(PricingRequest.of(Valuation.of(model, market, payoff)));
    assertThat(result.reachedTolerance()).isTrue();
    return result.estimate();
  }

  private static void assertCovers(Estimate estimate, double expected, double uncertainty) {
    assertThat(estimate.value()).isCloseTo(expected, within(estimate.halfWidth() + uncertainty));
  }

  private static void assertAgree(Estimate estimate, Estimate other) {
    assertCovers(estimate, other.value(), other.halfWidth());
  }

  /**
   * The first by Runge-Kutta on the Riccati equations, the second by the generator on polynomials.
   */
  @Test
  void theJointTransformPricesGeometricAsiansAndVarianceSwaps() {
    assertCovers(
        price(HESTON, MARKET, Asian.call(100, MONTHLY).geometric(), 1e-9), 4.9805915124, 1e-9);
    Bates bates = new Bates(new Heston(0.04, 1.5, 0.05, 0.4, -0.7), 0.3, -0.12, 0.15);
    assertCovers(price(bates, MARKET, VarianceSwap.of(0.2, MONTHLY), 1e-9), 0.01594223962, 1e-10);
  }

  /** By a cosine series in the price, with the exact transition law of the variance. */
  @Test
  void theGridPricesHestonBarriersAndBermudans() {
    assertCovers(
        price(HESTON, MARKET, Barrier.call(100, MONTHLY).withLower(90), 1e-2), 7.511139, 5e-6);
    assertCovers(
        price(HESTON, MARKET, Barrier.call(100, MONTHLY).withUpper(120), 1e-2), 4.0664819, 2e-6);
    assertCovers(price(HESTON, MARKET, Bermudan.put(100, MONTHLY), 1e-2), 6.586224, 3e-5);
  }

  static Stream<Arguments> contracts() {
    Curve rates = Curve.flat(0.05);
    Market paying =
        new Market(
            List.of(new Asset("A", 100, Curve.flat(0.01), List.of(new Dividend(0.4, 0.03)))),
            rates);
    Market cash =
        new Market(
            List.of(
                new Asset("A", 100, Curve.flat(0), List.of(), List.of(new CashDividend(0.45, 4)))),
            rates);
    Barrier put = Barrier.put(105, UNEVEN);
    return Stream.of(
        Arguments.of(paying, put.withLower(80).withUpper(125).withRebate(2)),
        Arguments.of(paying, put.withLower(85).knockingIn()),
        Arguments.of(paying, Bermudan.call(95, UNEVEN)),
        Arguments.of(paying, Lookback.call(110, UNEVEN)),
        Arguments.of(paying, Lookback.put(100, UNEVEN).withPastExtreme(93)),
        Arguments.of(
            paying, Lookback.floating(OptionType.PUT, Schedule.even(1, 4)).excludingSpot()),
        Arguments.of(paying, Lookback.floating(OptionType.CALL, UNEVEN)),
        Arguments.of(paying, Asian.put(100, UNEVEN).geometric().withPastFixings(90, 97)),
        Arguments.of(
            paying, VarianceSwap.of(0.2, UNEVEN).withPastFixings(90, 97).withAnnualization(4)),
        Arguments.of(paying, Cliquet.on(UNEVEN).withLocalFloor(0).withLastFixing(97)),
        Arguments.of(cash, European.call(100, 1)),
        Arguments.of(cash, put.withUpper(115).knockingIn()),
        Arguments.of(cash, Bermudan.put(100, UNEVEN)));
  }

  @ParameterizedTest
  @MethodSource("contracts")
  void aClockThatKeepsCalendarTimeChangesNothing(Market market, Payoff payoff) {
    Model clocked = new TimeChanged(NIG, new GammaOuClock(1, 0, 0, 1), Correction.CALENDAR);
    assertAgree(price(clocked, market, payoff, 1e-4), price(NIG, market, payoff, 1e-5));
  }

  static Stream<Model> models() {
    return Stream.of(
        BNS,
        new Heston(0.09, 3, 0.02, 0, -0.7),
        new Heston(0, 2, 0.06, 0.3, 0.6),
        new Bates(new Heston(0.04, 2, 0.05, 0.3, -0.5), 0.3, -0.12, 0.15),
        new TimeChanged(NIG, new CirClock(1, 2, 0.7, 1), Correction.CALENDAR),
        new TimeChanged(NIG, new GammaOuClock(1, 1.7, 0.5, 0.8), Correction.CALENDAR));
  }

  /** The steps on the grid must add up to the law that one contour integral takes. */
  @ParameterizedTest
  @MethodSource("models")
  void aBarrierThatIsNeverMetLeavesTheEuropean(Model model) {
    assertAgree(
        price(model, MARKET, Barrier.call(105, UNEVEN).withLower(1e-3), 3e-3),
        price(model, MARKET, European.call(105, 1), 1e-8));
  }

  /** The last changes between levels must show the error even where it falls slowly. */
  @Test
  void theErrorHoldsWithPerfectCorrelation() {
    Model model = new Heston(0.04, 1, 0.04, 0.5, -1);
    assertAgree(
        price(model, MARKET, Barrier.put(100, Schedule.even(1, 4)).withUpper(1e3), 2),
        price(model, MARKET, European.put(100, 1), 1e-5));
  }

  /** The standard test case of finite-difference papers, such as Ikonen and Toivanen's. */
  @Test
  void anAmericanPutUnderHeston() {
    Model model = new Heston(0.0625, 5, 0.16, 0.9, 0.1);
    assertCovers(price(model, Market.of(10, 0.1), American.put(10, 0.25), 3e-3), 0.52003, 2e-5);
  }

  /** Without a martingale, even a call on an asset that pays nothing may be worth exercising. */
  @Test
  void waitingHasACostUnderTheCalendarCorrection() {
    for (Correction correction : Correction.values()) {
      Model model = new TimeChanged(NIG, new CirClock(1, 2, 0.7, 1), correction);
      Valuation call = Valuation.of(model, Market.of(100, 0), American.call(100, 1));
      assertThat(AmericanOption.of(call).orElseThrow().costOfWaiting() > 0)
          .isEqualTo(correction == Correction.CALENDAR);
    }
  }

  /** With one date the extreme is that of the spot and one price. */
  @Test
  void aLookbackOnOneDateIsAEuropean() {
    for (OptionType type : OptionType.values()) {
      assertAgree(
          price(BNS, MARKET, Lookback.floating(type, Schedule.at(1)), 1e-4),
          price(BNS, MARKET, European.of(type, 100, 1), 1e-8));
    }
  }

  @Test
  void whatNeedsIndependentStepsIsDeclined() {
    for (Payoff payoff :
        List.of(
            Asian.call(100, MONTHLY),
            Cliquet.on(MONTHLY).withLocalFloor(-0.05).withGlobalFloor(0))) {
      PricingRequest request = PricingRequest.of(Valuation.of(HESTON, MARKET, payoff));
      assertThat(FourierPricer.DEFAULT.support(request).objection())
          .get()
          .asString()
          .contains("independent");
    }
  }
}
