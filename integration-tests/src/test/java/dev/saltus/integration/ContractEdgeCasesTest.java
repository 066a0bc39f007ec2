package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.pricing.Result;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Contracts at their limits, by every method that prices them. Values are from closed forms, and
 * from quadrature for the barrier.
 */
final class ContractEdgeCasesTest {
  private static final String BLACK_SCHOLES = "{type: black-scholes, sigma: 0.2}";
  private static final String CALL = "type: european, option: call, strike: 100, maturity: 1";
  private static final String ASIAN = "type: asian, option: call, strike: 100, maturity: 1";
  private static final String BARRIER =
      "type: barrier, option: call, strike: 100, maturity: 1, dates: 2, lower: 90";

  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  @ParameterizedTest
  @ValueSource(strings = {"auto", "fourier", "monte-carlo", "fourier-sampling"})
  private @interface ByEveryMethod {}

  private static Result price(String method, String contract, String... settings) {
    return Jobs.price(
        Jobs.of(BLACK_SCHOLES, "{spot: 100, rate: 0.05}", "{" + contract + "}", method), settings);
  }

  /** Asserts a price within the result's own errors and the rounding of the expected value. */
  private static void assertPrice(Result result, double expected, double rounding) {
    assertThat(result.reachedTolerance()).isTrue();
    assertThat(result.price())
        .isCloseTo(
            expected,
            within(
                Math.min(
                    2 * result.estimate().halfWidth() + rounding,
                    0.1 + 0.01 * Math.abs(expected))));
  }

  @ByEveryMethod
  void aHopelessStrikeADayFromExpiry(String method) {
    String call = "type: european, option: call, strike: 200, maturity: 1/365";
    assertThat(price(method, call).price()).isBetween(0.0, 1e-7);
    Result put = price(method, call, "contract.option=put");
    assertPrice(put, 200 * Math.exp(-0.05 / 365) - 100, 1e-12);
    if (!method.equals("monte-carlo")) {
      assertThat(put.estimate().halfWidth()).isLessThan(5e-8);
    }
  }

  @ByEveryMethod
  void tenYearsWithFatTailsKeepParity(String method) {
    String call = "type: european, option: call, strike: 200, maturity: 10";
    String model = "model={type: cgmy, C: 1, G: 3, M: 2.5, Y: 0.8}";
    Result bought = price(method, call, model);
    Result sold = price(method, call, model, "contract.option=put");
    assertThat(bought.price()).isBetween(0.0, 100.0);
    assertPrice(
        bought, sold.price() + 100 - 200 * Math.exp(-0.5), 2 * sold.estimate().halfWidth() + 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"fourier, 0", "fourier, 1e-10", "fourier-sampling, 0", "fourier-sampling, 1e-10"})
  void hestonWithoutVolatilityOfVarianceIsBlackScholes(String method, String xi) {
    String model = "model={type: heston, v0: 0.04, kappa: 1, theta: 0.04, rho: 0, xi: " + xi + "}";
    assertPrice(price(method, CALL, model), 10.4505836, 5e-8);
  }

  @ByEveryMethod
  void maturityZeroPaysTheIntrinsicValue(String method) {
    String lookback = "type: lookback, option: call, strike: 100, maturity: 1, dates: 4";
    String bermudan = "type: bermudan, option: call, strike: 100, maturity: 1, dates: 4";
    for (String contract : List.of(CALL, ASIAN + ", dates: 12", BARRIER, lookback, bermudan)) {
      Result result = price(method, contract, "contract.maturity=0", "market.spot=104");
      assertThat(result.price()).as(contract).isCloseTo(4, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "contract.maturity=-0.25 | -0.25",
        "contract.dates=[0.5, 0.25, 1] | 0.25",
        "contract.dates=[0.5, 0.5, 1] | repeats",
        "contract.dates=[0.5, 1.25] | 1.25",
        "contract.floating=true | strike must be left out"
      })
  void badTermsAreNamed(String setting, String named) {
    assertThatThrownBy(() -> price("auto", ASIAN + ", dates: 2", setting))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(named);
  }

  @ByEveryMethod
  void ratesOfZeroAndBelow(String method) {
    assertPrice(price(method, CALL, "market.rate=0"), 7.9655675, 5e-8);
    assertPrice(price(method, CALL, "market.rate=-0.02"), 7.0760192, 5e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fourier", "monte-carlo"})
  void anAsianWithoutCarry(String method) {
    Result result =
        price(method, ASIAN + ", dates: 12", "market.rate=0.03", "market.dividend=0.03");
    assertPrice(result, 4.7443, 5e-5);
  }

  @ByEveryMethod
  void strikeZeroGivesTheDiscountedForward(String method) {
    assertPrice(
        price(method, CALL, "contract.strike=0", "market.dividend=0.02"),
        100 * Math.exp(-0.02),
        1e-12);
  }

  @ByEveryMethod
  void aSpotBeyondTheBarrierIsAliveUnlessTouched(String method) {
    Result alive = price(method, BARRIER, "market.spot=85");
    assertPrice(alive, 2.78687906, 5e-8);
    assertThat(alive.warnings()).anyMatch(warning -> warning.contains("touched"));
    String touched = BARRIER + ", touched: true";
    assertThat(price(method, touched, "market.spot=85").price()).isZero();
    assertPrice(price(method, touched + ", knock: in", "market.spot=85"), 3.213599, 5e-7);
  }

  @ByEveryMethod
  void thePriceIsLinearInTheRebate(String method) {
    for (int rebate : new int[] {0, 5, 10}) {
      assertPrice(
          price(method, BARRIER + ", rebate: " + rebate), 10.24001732 + rebate * 0.306753019, 1e-7);
    }
  }

  @ByEveryMethod
  void everyFixingIsPast(String method) {
    String past = "type: asian, option: call, strike: 100, maturity: 0.5, pastFixings: [105, 115]";
    for (String dates : List.of("", ", dates: []", ", dates: 0")) {
      Result result = price(method, past + dates);
      assertThat(result.price()).isCloseTo(9.753099, within(5e-7));
      assertThat(result.standardError()).isZero();
    }
  }

  @ByEveryMethod
  void anEmptyListOfPastFixingsChangesNothing(String method) {
    String geometric = ASIAN + ", dates: 12, average: geometric";
    Result absent = price(method, geometric);
    assertPrice(absent, 5.940200, 5e-7);
    assertThat(price(method, geometric + ", pastFixings: []").price()).isEqualTo(absent.price());
  }

  @ByEveryMethod
  void aLatePaymentIsOnlyDiscounted(String method) {
    String asian = ASIAN + ", dates: [0.25, 0.5, 0.75, 1]";
    Result prompt = price(method, asian);
    assertPrice(
        price(method, asian, "contract.maturity=1.5"),
        Math.exp(-0.025) * prompt.price(),
        2 * prompt.estimate().halfWidth());
  }

  @Test
  void isoDatesMeanTheSameInAnyZoneAndLocale() {
    Supplier<Result> dated =
        () ->
            price("auto", CALL, "market.valuationDate=2025-03-14", "contract.maturity=2026-03-14");
    Result here = dated.get();
    TimeZone zone = TimeZone.getDefault();
    Locale locale = Locale.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      Locale.setDefault(Locale.forLanguageTag("th-TH-u-ca-buddhist-nu-thai"));
      assertThat(dated.get().estimate()).isEqualTo(here.estimate());
    } finally {
      TimeZone.setDefault(zone);
      Locale.setDefault(locale);
    }
    assertPrice(here, 10.4505836, 5e-8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: fourier, paths: 1000}",
        "{type: fourier-sampling, antithetic: true}",
        "{type: monte-carlo, damping: 2}"
      })
  void aKeyThatTheMethodCannotHonourIsAnError(String method) {
    assertThatThrownBy(() -> price(method, CALL)).isInstanceOf(InvalidInputException.class);
  }

  @ByEveryMethod
  void thePriceAndTheDefaultToleranceScale(String method) {
    for (double level : new double[] {1e-4, 1e7}) {
      Result result = price(method, CALL, "market.spot=" + level, "contract.strike=" + level);
      assertPrice(result, 0.104505836 * level, 5e-10 * level);
      assertThat(result.standardError()).isLessThanOrEqualTo(1e-4 * level);
    }
  }
}
