package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.pricing.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cash dividends by convolution. */
class FourierCashDividendsTest {
  private static final String NORMAL = "{type: black-scholes, sigma: 0.3}";

  private static String job(String model, String dividends, String contract) {
    return Jobs.of(
        model,
        "{spot: 100, rate: 0.05, " + dividends + "}",
        "{maturity: 1, " + contract + "}",
        "fourier");
  }

  /**
   * The values are from an adaptive quadrature of Black's formula over the time to the first
   * dividend. That falls on a date and follows a proportional one; the second falls on the
   * maturity.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: european, option: put, strike: 100 | 120 | 0 | 93.305316545
          type: european, option: call, strike: 100 | 3 | 4 | 9.873998544
          type: digital, option: put, strike: 10 | 60 | 30 | 0.515429259
          type: bermudan, option: call, strike: 90, dates: [0.4, 1] | 6 | 6 | 11.897080536
          type: bermudan, option: put, strike: 100, dates: [0.4, 1] | 95 | 0 | 88.101311549
          type: barrier, option: call, strike: 95, dates: [0.4, 1], lower: 90, upper: 130 | 5 | 2 | 3.375588470
          type: barrier, option: put, strike: 100, dates: [0.4, 1], upper: 130 | 100 | 0 | 87.732289249
          """)
  void agreesWithQuadrature(String contract, double first, double last, double expected) {
    String dividends =
        "dividends: [[0.4, 0.02]], cashDividends: [[0.4, %s], [1, %s]]".formatted(first, last);
    Result result = Jobs.price(job(NORMAL, dividends, contract));
    assertThat(result.price()).isCloseTo(expected, within(result.estimate().halfWidth() + 2e-9));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.details()).doesNotContainKey("impliedVolatility");
  }

  /** The value is from finite differences on the integro-differential equation, good to 3e-7. */
  @Test
  void jumpsCanLeaveThePriceBelowTheDividend() {
    String kou = "{type: kou, sigma: 0.15, lambda: 3, pUp: 0.2, etaUp: 25, etaDown: 10}";
    Result result =
        Jobs.price(
            job(kou, "cashDividends: [[0.5, 60]]", "type: european, option: put, strike: 100"));
    assertThat(result.price()).isCloseTo(53.5647179, within(1e-6));
  }

  @Test
  void aDividendAtMaturityRaisesTheStrikeOfACallAndKeepsItsGreeks() {
    String greeks = "greeks=[delta, gamma, theta, rho, vega]";
    String call = "type: european, option: call, strike: ";
    Result paying = Jobs.price(job(NORMAL, "cashDividends: [[1, 5]]", call + 100), greeks);
    Result plain = Jobs.price(job(NORMAL, "dividend: 0", call + 105), greeks);
    assertThat(paying.greeks())
        .hasSize(5)
        .allSatisfy(
            (name, greek) ->
                assertThat(greek.value())
                    .as(name)
                    .isCloseTo(plain.greeks().get(name).value(), within(1e-5)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: asian, option: call, strike: 0, dates: 4",
        "type: asian, average: geometric, option: call, strike: 100, dates: 4",
        "type: lookback, option: call, strike: 100, dates: 4",
        "type: cliquet, dates: 4"
      })
  void everyOtherSchemeDeclines(String contract) {
    assertThatThrownBy(() -> Jobs.price(job(NORMAL, "cashDividends: [[0.4, 3]]", contract)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cash dividends");
  }
}
