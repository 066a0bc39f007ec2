package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.numerics.Black;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Levels that are met exactly, dates of today, and days that a day count joins. */
class DatesAndTiesTest {
  private static final String MODEL = "{type: black-scholes, sigma: 0.2}";
  private static final String CERTAIN = "{type: black-scholes, sigma: 0}";
  private static final String MARKET = "{spot: 100, rate: 0.05}";
  private static final String CALL = "{type: european, option: call, strike: 100, maturity: 1}";
  private static final String MONTH_END =
      "maturity: 2027-04-02, dates: [2027-03-29, 2027-03-30, 2027-03-31, 2027-04-01, 2027-04-02]";

  private static Result price(String model, String market, String contract) {
    return Jobs.price(Jobs.of(model, market, contract, "auto"));
  }

  private static String dated(String today, String dayCount) {
    return "{valuationDate: %s, dayCount: %s, spot: 100, rate: 0.05}".formatted(today, dayCount);
  }

  /** In binary 16.1 / 23 is above 0.7, and 11.7 / 13 is below 0.9. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     16.1         | initialLevels: [23], knockInBarrier: 0.7                | 70
     16.100000016 | initialLevels: [23], knockInBarrier: 0.7                | 100
     11.7         | initialLevels: [13], coupon: 0.02, couponBarrier: 0.9   | 102
     11.699999988 | initialLevels: [13], coupon: 0.02, couponBarrier: 0.9   | 100
     11.7         | initialLevels: [13], autocallLevel: 0.9, knockInBarrier: 0.95 | 100
     """)
  void aNoteMeetsItsLevelsAsTheDecimalsRead(double spot, String terms, double paid) {
    String note = "{type: autocallable, maturity: 0, dates: [0], notional: 100, " + terms + "}";
    assertThat(price(MODEL, "{rate: 0.05, spot: " + spot + "}", note).price())
        .isCloseTo(paid, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fourier", "monte-carlo"})
  void aTieTodayCallsANoteThatHasDatesAhead(String method) {
    String note =
        "{type: autocallable, maturity: 1, dates: [0, 1], initialLevels: [13], autocallLevel: 0.9}";
    String model = method.equals("fourier") ? CERTAIN : MODEL;
    assertThat(Jobs.price(Jobs.of(model, "{spot: 11.7, rate: 0.05}", note, method)).price())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aCertainPriceTiesWithAStrikeOrABarrierWhateverItsRounding() {
    for (int percent = 1; percent < 30; percent++) {
      String market = "{spot: 100, rate: 0, dividends: [[0.5, " + percent + "%]]}";
      int level = 100 - percent;
      for (String option : List.of("call", "put")) {
        String digital =
            "{type: digital, maturity: 1, option: " + option + ", strike: " + level + "}";
        assertThat(price(CERTAIN, market, digital).price()).isZero();
      }
      for (String side : List.of("lower", "upper")) {
        String barrier =
            "{type: barrier, option: call, strike: 1, maturity: 1, dates: 1, "
                + side
                + ": "
                + level
                + "}";
        assertThat(price(CERTAIN, market, barrier).price()).isZero();
      }
    }
  }

  /** On the certain path the price is 100 exp(0.05 t). */
  @Test
  void todayCountsOnce() {
    double half = Math.exp(0.025);
    String dates = "maturity: 0.5, dates: [0, 0.5]}";
    assertThat(
            price(
                    CERTAIN,
                    MARKET,
                    "{type: asian, option: call, strike: 0, includeSpot: true, " + dates)
                .price())
        .isCloseTo(50 * (1 + half) / half, within(1e-10));
    assertThat(price(CERTAIN, MARKET, "{type: cliquet, localFloor: 0.01, " + dates).price())
        .isCloseTo((half - 1) / half, within(1e-12));
    String swap = "{type: variance-swap, volatilityStrike: 0, annualization: 2, ";
    assertThat(price(CERTAIN, MARKET, swap + dates).price())
        .isCloseTo(2 * 0.025 * 0.025 / half, within(1e-14));
    assertThat(price(CERTAIN, MARKET, swap + "pastFixings: [90], " + dates).price())
        .isCloseTo((Math.pow(Math.log(0.9), 2) + 0.025 * 0.025) / half, within(1e-14));
    assertThat(price(CERTAIN, MARKET, swap + "pastFixings: [90, 100], " + dates).warnings())
        .anyMatch(warning -> warning.contains("equals today's price"));
  }

  /** The period that ends today has no move, and so earns the floor. */
  @Test
  void aCliquetWarnsIfItsLastFixingMayBeTodaysReset() {
    String cliquet = "{type: cliquet, maturity: 1, lastFixing: %s, localFloor: %s, dates: %s}";
    assertThat(price(CERTAIN, MARKET, cliquet.formatted(100, 0.01, "[0, 1]")).warnings())
        .anyMatch(warning -> warning.contains("lastFixing equals today's price"));
    assertThat(price(CERTAIN, MARKET, cliquet.formatted(99, 0.01, "[0, 1]")).warnings()).isEmpty();
    assertThat(price(CERTAIN, MARKET, cliquet.formatted(100, 0, "[0, 1]")).warnings()).isEmpty();
    assertThat(price(CERTAIN, MARKET, cliquet.formatted(100, 0.01, "[1]")).warnings()).isEmpty();
  }

  @Test
  void aSwapWhoseFixingsAreAllPastNeedsNoVariance() {
    String stable = "{type: stable, alpha: 1.7, beta: -1, scale: 0.1}";
    String swap =
        "{type: variance-swap, volatilityStrike: 0.1, annualization: 252, pastFixings: [100, 101], maturity: 0.1}";
    assertThat(price(stable, MARKET, swap).price())
        .isCloseTo((252 * Math.pow(Math.log(1.01), 2) - 0.01) * Math.exp(-0.005), within(1e-14));
  }

  @Test
  void aDividendOfTomorrowAtTimeZeroBlamesTheDayCount() {
    String market =
        "{spot: 100, rate: 0, valuationDate: 2027-03-30, dayCount: 30/360, dividends: [[2027-03-31, 0.02]]}";
    assertThatThrownBy(
            () -> price(MODEL, market, "{type: european, option: call, strike: 100, maturity: 1}"))
        .hasMessageContaining("30/360 counts no day from 2027-03-30");
  }

  /** Each of two returns has the mean 0.0075 and the variance 0.01. */
  @Test
  void aSwapThatListsTodayHasOneReturnLess() {
    Estimate swap =
        price(
                MODEL,
                MARKET,
                "{type: variance-swap, volatilityStrike: 0.2, maturity: 0.5, dates: [0, 0.25, 0.5], annualization: 4, notional: 1e4}")
            .estimate();
    assertThat(swap.halfWidth()).isLessThan(0.1);
    assertThat(swap.value())
        .isCloseTo(4e4 * 0.0075 * 0.0075 * Math.exp(-0.025), within(2 * swap.halfWidth() + 1e-9));
  }

  /**
   * The 2006 ISDA Definitions, 4.16(f) and (g): bond basis keeps a 31st unless it starts on the
   * 30th or 31st.
   */
  @ParameterizedTest
  @CsvSource({
    "2027-01-15, 2027-03-31, 76, 75",
    "2027-01-30, 2027-03-31, 60, 60",
    "2027-01-31, 2027-02-28, 28, 28",
    "2027-02-28, 2027-08-31, 183, 182"
  })
  void theTwoThirtyDayCountsDifferOnThe31st(String today, String maturity, int bond, int eurobond) {
    String call = CALL.replace("maturity: 1", "maturity: " + maturity);
    Map.of("30/360", bond, "30e/360", eurobond)
        .forEach(
            (dayCount, days) ->
                assertThat(
                        Jobs.job(Jobs.of(MODEL, dated(today, dayCount), call, "auto"))
                            .payoff()
                            .schedule()
                            .maturity())
                    .isEqualTo(days / 360.0));
  }

  /**
   * The geometric average is lognormal, on the times 74, 75, 76, 76 and 77 or 74, 75, 75, 76 and
   * 77.
   */
  @ParameterizedTest
  @CsvSource({"30/360, 76", "30e/360, 75"})
  void daysAtOneTimeKeepTheirWeightsAlsoInTheDefinition(String dayCount, int third) {
    double[] times =
        IntStream.of(74, 75, third, 76, 77).mapToDouble(days -> days / 360.0).toArray();
    double variance =
        Arrays.stream(times)
                .flatMap(s -> Arrays.stream(times).map(t -> 0.04 * Math.min(s, t)))
                .sum()
            / 25;
    double mean = 100 * Math.exp(0.03 * Arrays.stream(times).sum() / 5 + variance / 2);
    double expected =
        Math.exp(-0.05 * times[4])
            * Black.price(OptionType.CALL, mean, 100, Math.sqrt(variance), 1);
    Job job =
        Jobs.job(
            Jobs.of(
                MODEL,
                dated("2027-01-15", dayCount),
                "{type: asian, average: geometric, option: call, strike: 100, " + MONTH_END + "}",
                "auto"));
    assertThat(Jobs.SALTUS.price(job).price()).isCloseTo(expected, within(1e-9));
    assertThat(Jobs.SALTUS.price(Jobs.SALTUS.reader().job(job.definition().orElseThrow())).price())
        .isCloseTo(expected, within(1e-9));
  }

  @Test
  void aDayThatTakesNoTimeStillEndsAPeriod() {
    String market = dated("2027-01-15", "30/360");
    double discount = Math.exp(-0.05 * 77 / 360);
    assertThat(
            price(CERTAIN, market, "{type: cliquet, localFloor: 0.1, " + MONTH_END + "}").price())
        .isCloseTo(0.5 * discount, within(1e-12));
    assertThat(
            price(
                    CERTAIN,
                    market,
                    "{type: variance-swap, volatilityStrike: 0, annualization: 252, "
                        + MONTH_END
                        + "}")
                .price())
        .isCloseTo(discount * 252 / 5 * Math.pow(0.05 / 360, 2) * (74 * 74 + 3), within(1e-13));
    assertThatThrownBy(() -> price(MODEL, market, "{type: autocallable, " + MONTH_END + "}"))
        .hasMessageContaining("30/360 gives one time to");
  }

  @Test
  void tomorrowAtTimeZeroIsNotToday() {
    String asian =
        "{type: asian, option: call, strike: 0, includeSpot: true, maturity: 2027-09-30, dates: [2027-03-31, 2027-09-30]}";
    Job job = Jobs.job(Jobs.of(CERTAIN, dated("2027-03-30", "30/360"), asian, "auto"));
    assertThat(Jobs.SALTUS.price(Jobs.SALTUS.reader().job(job.definition().orElseThrow())).price())
        .isCloseTo(100 * (2 * Math.exp(-0.025) + 1) / 3, within(1e-10));
  }

  /** Black and Scholes give 10.450583572. */
  @Test
  void aDividendOrAPillarOfTodayChangesNothing() {
    Result result =
        price(
            MODEL,
            "{valuationDate: 2027-01-15, spot: 100, rate: [[2027-01-15, 0.01], [2, 0.05]], dividends: [[0, 0.02]]}",
            CALL);
    assertThat(result.price()).isCloseTo(10.450583572, within(1e-8));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void cashAndPercentagesTypedAsFractionsAreNamed() {
    assertThat(price(MODEL, "{spot: 100, rate: 0, dividends: [[0.5, 0.82]]}", CALL).warnings())
        .singleElement()
        .asString()
        .contains("82%", "cashDividends");
    assertThatThrownBy(() -> price(MODEL, "{spot: 100, rate: 0, dividends: [[0.5, 1.5]]}", CALL))
        .hasMessageContaining("cashDividends");
    assertThat(price("{type: black-scholes, sigma: 20}", MARKET, CALL).warnings())
        .anyMatch(warning -> warning.contains("2000% a year"));
    assertThat(price("{type: black-scholes, sigma: 1.5}", MARKET, CALL).warnings()).isEmpty();
  }

  /** The contract has 365 days, which are 365/360 years of interest and one year of variance. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        MODEL,
        "{type: black-scholes, sigma: 0.02, horizon: 0.01}",
        "{type: factor, factors: [" + MODEL + "], loadings: [[1]]}"
      })
  void aFittedModelKeepsItsClock(String model) {
    double discount = Math.exp(-0.05 * 365 / 360);
    Job job = Jobs.job(fitted(model, "actual/360"));
    Result result = Jobs.SALTUS.price(Jobs.SALTUS.reader().job(job.definition().orElseThrow()));
    assertThat(result.price())
        .isCloseTo(
            discount * Black.price(OptionType.CALL, 100 / discount, 100, 0.2, 1), within(1e-8));
    assertThat(Jobs.SALTUS.price(job).warnings()).isEmpty();
  }

  @Test
  void aClockThatCannotBeKeptGetsAWarning() {
    String heston = "{type: heston, v0: 0.04, kappa: 1, theta: 0.05, xi: 0.6, rho: -0.7}";
    assertThat(Jobs.price(fitted(heston, "actual/360")).warnings())
        .singleElement()
        .asString()
        .contains("365 days", "actual/360");
    assertThat(Jobs.price(fitted(MODEL, "30/360")).warnings())
        .singleElement()
        .asString()
        .contains("365 days", "30/360");
    assertThat(Jobs.price(fitted(heston, "actual/365-fixed")).warnings()).isEmpty();
  }

  private static String fitted(String model, String dayCount) {
    return Jobs.of(
            model,
            dated("2027-01-15", dayCount),
            CALL.replace("maturity: 1", "maturity: 2028-01-15"),
            "auto")
        + "provenance: {command: calibrate}";
  }

  @Test
  void aTomorrowThatTakesNoTimeIsSaid() {
    String job =
        Jobs.of(
            "{type: black-scholes, sigma: 0.2}",
            "{valuationDate: 2027-03-30, dayCount: 30/360, spot: 100, rate: 0.05}",
            "{type: european, option: call, strike: 100, maturity: 2027-03-31}",
            "auto");
    assertThat(Jobs.price(job).warnings()).anyMatch(warning -> warning.contains("counts no day"));
    assertThat(Jobs.price(job, "market.valuationDate=2027-03-29").warnings()).isEmpty();
  }
}
