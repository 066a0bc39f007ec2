package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Curve;
import dev.saltus.api.market.Dividend;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import dev.saltus.models.BilateralGamma;
import dev.saltus.models.BlackScholes;
import dev.saltus.models.Cgmy;
import dev.saltus.models.Kou;
import dev.saltus.models.Meixner;
import dev.saltus.models.Merton;
import dev.saltus.models.Nig;
import dev.saltus.models.Stable;
import dev.saltus.models.VarianceGamma;
import dev.saltus.pricers.payoff.Asian;
import dev.saltus.pricers.payoff.Barrier;
import dev.saltus.pricers.payoff.Bermudan;
import dev.saltus.pricers.payoff.Digital;
import dev.saltus.pricers.payoff.European;
import dev.saltus.pricers.payoff.Lookback;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every model, on contracts and markets that a seed draws. */
class FourierPropertiesTest {
  private static final List<LevyModel> MODELS =
      List.of(
          new BlackScholes(0.3),
          new BlackScholes(1e-8),
          new Merton(0, 2, -0.08, 0.12),
          new Kou(0.1, 3, 0.3, 12, 6),
          new VarianceGamma(0.15, 0.2, -0.14),
          new Nig(15, -5, 0.5),
          new Meixner(0.3, -1, 0.6),
          new Cgmy(1, 6, 9, 0.2),
          new Cgmy(0.05, 3, 1.2, 1.4),
          new BilateralGamma(8, 25, 6, 14),
          new Stable(1.7, -1, 0.12));

  private static final double TOLERANCE = 1e-4;

  /** One draw of the terms that all contracts share. */
  record Terms(
      LevyModel model,
      Market market,
      Schedule dates,
      OptionType type,
      double strike,
      double lower,
      double upper) {
    static Terms drawn(LevyModel model, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      double maturity = random.nextDouble(0.25, 2);
      int count = random.nextInt(2, 9);
      double[] times = new double[count];
      double jitter = random.nextBoolean() ? 0 : 0.6;
      Arrays.setAll(
          times,
          k ->
              k == count - 1
                  ? maturity
                  : maturity * (k + 1 - jitter * random.nextDouble()) / count);
      double rate = random.nextDouble(-0.01, 0.08);
      Curve curve = Curve.of(new double[] {0.5, 2}, new double[] {rate, rate + 0.01});
      List<Dividend> dividends = List.of(new Dividend(0.2, random.nextDouble(0, 0.03)));
      Asset asset = new Asset("asset", 100, Curve.flat(random.nextDouble(0, 0.04)), dividends);
      return new Terms(
          model,
          new Market(List.of(asset), curve),
          Schedule.of(maturity, times),
          random.nextBoolean() ? OptionType.CALL : OptionType.PUT,
          random.nextDouble(85, 115),
          random.nextDouble(70, 95),
          random.nextDouble(108, 140));
    }

    Barrier corridor() {
      return Barrier.of(type, strike, dates).withLower(lower).withUpper(upper);
    }

    European vanilla() {
      return European.of(type, strike, dates.maturity());
    }

    List<Payoff> contracts() {
      return List.of(
          vanilla(),
          Digital.of(type, strike, dates.maturity()),
          Asian.of(type, strike, dates).geometric().withPastFixings(97),
          Asian.of(type, strike, dates).includingSpot(),
          Asian.floating(type, dates).withPastFixings(95, 104),
          corridor().withRebate(2),
          Barrier.of(type, strike, dates).withLower(lower).knockingIn().withRebate(1),
          Lookback.of(type, strike, dates).withPastExtreme(type == OptionType.CALL ? 103 : 96),
          Lookback.floating(type, dates).excludingSpot());
    }

    Estimate price(Payoff payoff, Method method) {
      return Jobs.SALTUS.price(Job.of(model, market, payoff).withMethod(method)).estimate();
    }

    Estimate price(Payoff payoff) {
      return price(payoff, Method.fourier().withTolerance(TOLERANCE));
    }

    double discounted(double amount) {
      return amount * market.discount(dates.maturity());
    }
  }

  static Stream<Terms> draws() {
    return IntStream.range(0, 2 * MODELS.size())
        .mapToObj(seed -> Terms.drawn(MODELS.get(seed % MODELS.size()), seed));
  }

  static Stream<Terms> oneDrawEach() {
    return draws().limit(MODELS.size());
  }

  private static void assertSum(double expected, Estimate first, double sign, Estimate second) {
    assertThat(first.value() + sign * second.value())
        .isCloseTo(expected, within(first.halfWidth() + second.halfWidth() + 1e-12));
  }

  private static void assertAtMost(Estimate lesser, Estimate greater) {
    assertThat(lesser.low()).isLessThanOrEqualTo(greater.high());
  }

  /** Twice the 95% interval is about four standard errors, which suits a hundred comparisons. */
  @ParameterizedTest
  @MethodSource("oneDrawEach")
  void monteCarloAgrees(Terms terms) {
    for (Payoff payoff : terms.contracts()) {
      Estimate exact = terms.price(payoff);
      Estimate sampled = terms.price(payoff, Method.monteCarlo().withPaths(1 << 15));
      assertThat(sampled.value())
          .as("%s", payoff.exactForm())
          .isCloseTo(
              exact.value(), within(Math.min(exact.halfWidth() + 2 * sampled.halfWidth(), 1)));
    }
  }

  @ParameterizedTest
  @MethodSource("draws")
  void aStatedErrorIsNeverExceeded(Terms terms) {
    List<Payoff> contracts = new ArrayList<>(terms.contracts());
    contracts.add(Bermudan.of(terms.type, terms.strike, terms.dates));
    for (Payoff payoff : contracts) {
      Estimate fine = terms.price(payoff);
      for (double tolerance : new double[] {0.3, 1e-2}) {
        Estimate coarse = terms.price(payoff, Method.fourier().withTolerance(tolerance));
        assertThat(coarse.value()).isNotNegative();
        assertThat(coarse.halfWidth()).isLessThanOrEqualTo(tolerance);
        assertSum(0, coarse, -1, fine);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("draws")
  void putsAndCallsKeepParity(Terms terms) {
    Schedule dates = terms.dates;
    double strike = terms.strike;
    double last = terms.market.forward(0, dates.maturity());
    double mean =
        Arrays.stream(dates.times())
            .map(time -> terms.market.forward(0, time))
            .average()
            .orElseThrow();
    assertSum(
        terms.discounted(last - strike),
        terms.price(European.call(strike, dates.maturity())),
        -1,
        terms.price(European.put(strike, dates.maturity())));
    assertSum(
        terms.discounted(1),
        terms.price(Digital.call(strike, dates.maturity())),
        1,
        terms.price(Digital.put(strike, dates.maturity())));
    assertSum(
        terms.discounted(mean - strike),
        terms.price(Asian.call(strike, dates)),
        -1,
        terms.price(Asian.put(strike, dates)));
    assertSum(
        terms.discounted(last - mean),
        terms.price(Asian.floating(OptionType.CALL, dates)),
        -1,
        terms.price(Asian.floating(OptionType.PUT, dates)));
  }

  @ParameterizedTest
  @MethodSource("draws")
  void inAndOutMakeTheVanilla(Terms terms) {
    double vanilla = terms.price(terms.vanilla(), Method.fourier()).value();
    assertSum(
        vanilla, terms.price(terms.corridor()), 1, terms.price(terms.corridor().knockingIn()));
  }

  @ParameterizedTest
  @MethodSource("draws")
  void oneDateGivesTheEuropean(Terms terms) {
    Schedule once = Schedule.at(terms.dates.maturity());
    Estimate vanilla = terms.price(terms.vanilla());
    Barrier harmless = Barrier.of(terms.type, terms.strike, once);
    for (Payoff payoff :
        List.of(
            Asian.of(terms.type, terms.strike, once),
            Asian.of(terms.type, terms.strike, once).geometric(),
            Bermudan.of(terms.type, terms.strike, once),
            Lookback.of(terms.type, terms.strike, once).excludingSpot(),
            terms.type == OptionType.CALL ? harmless.withLower(80) : harmless.withUpper(120))) {
      assertSum(0, terms.price(payoff), -1, vanilla);
    }
  }

  @ParameterizedTest
  @MethodSource("draws")
  void pricesAreInTheOrderThatArbitrageRequires(Terms terms) {
    Estimate vanilla = terms.price(terms.vanilla());
    double forward = terms.market.forward(0, terms.dates.maturity());
    double intrinsic = Math.max(terms.type.sign() * (forward - terms.strike), 0);
    double most = terms.type == OptionType.CALL ? forward : terms.strike;
    assertThat(vanilla.value())
        .isBetween(terms.discounted(intrinsic) - 1e-12, terms.discounted(most));
    assertAtMost(terms.price(terms.corridor()), vanilla);
    assertAtMost(vanilla, terms.price(Bermudan.of(terms.type, terms.strike, terms.dates)));
    assertAtMost(vanilla, terms.price(Lookback.of(terms.type, terms.strike, terms.dates)));
    Asian call = Asian.call(terms.strike, terms.dates);
    assertAtMost(terms.price(call.geometric()), terms.price(call));
  }
}
