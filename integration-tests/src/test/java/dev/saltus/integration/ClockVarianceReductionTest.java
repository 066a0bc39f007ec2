package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Controls and the Gaussian direction under stochastic volatility. */
final class ClockVarianceReductionTest {
  private static final String MARKET = "{spot: 100, rate: 0.03, dividend: 0.01}";
  private static final String HESTON =
      "{type: heston, v0: 0.04, kappa: 1.5, theta: 0.05, xi: 0.6, rho: -0.7}";
  private static final String CERTAIN =
      "{type: heston, v0: 0.04, kappa: 1, theta: 0.04, xi: 0, rho: -0.3}";
  private static final String BLACK_SCHOLES = "{type: black-scholes, sigma: 0.2}";
  private static final String ASIAN =
      "{type: asian, option: call, strike: 100, maturity: 1, dates: 12}";
  private static final String DOWN_AND_OUT =
      "{type: barrier, option: call, strike: 100, lower: 90, maturity: 1, dates: 12}";
  private static final String SMOOTHED = "controls: none, smoothing: gaussian-direction";

  private static Result sampled(String model, String contract, String keys, String... settings) {
    String method = "{type: monte-carlo, paths: 8192, " + keys + "}";
    return Jobs.price(Jobs.of(model, MARKET, contract, method), settings);
  }

  private static void assertAgree(Estimate found, Estimate expected) {
    assertThat(found.value())
        .isCloseTo(expected.value(), within(2 * found.halfWidth() + expected.halfWidth()));
  }

  /** The prices come from a cosine series in the price, with collocation in the rate. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        HESTON + "| geometric-asian | 5.0989067 | 2e-6 | 500",
        HESTON + "| lower-bound | 5.0989067 | 2e-6 | 5e5",
        "{type: bates, v0: 0.04, kappa: 1.5, theta: 0.05, xi: 0.4, rho: -0.7, lambda: 0.3,"
            + " jumpMean: -0.12, jumpStd: 0.15} | lower-bound | 5.8267273 | 3e-6 | 2e5",
        "{type: bns, v0: 0.0433, lambda: 0.5474, a: 0.6069, b: 18.6069, rho: -4.675}"
            + "| lower-bound | 6.27933 | 5e-5 | 5e4",
        "{type: time-changed, model: {type: nig, alpha: 16.1975, beta: -3.1804, delta: 1.0867},"
            + " clock: {type: cir, v0: 1, kappa: 1.2101, theta: 0.5507, xi: 1.7864}}"
            + "| lower-bound | 6.1646228 | 2e-6 | 1e4"
      })
  void controlsServeAnAsian(
      String model, String controls, double price, double uncertainty, double leastGain) {
    Result result = sampled(model, ASIAN, "controls: " + controls);
    assertAgree(result.estimate(), Estimate.of(price, uncertainty));
    assertThat(result.varianceReductionFactor().orElseThrow()).isGreaterThan(leastGain);
    assertThat(result.warnings()).isEmpty();
  }

  /** The price has the same origin. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {SMOOTHED, "controls: vanilla, smoothing: none"})
  void aBarrierGainsOnIndependentPaths(String keys) {
    Result result = sampled(HESTON, DOWN_AND_OUT, keys + ", source: random");
    assertAgree(result.estimate(), Estimate.of(7.511139, 5e-6));
    assertThat(result.varianceReductionFactor().orElseThrow()).isGreaterThan(2.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: digital, option: put, strike: 95, maturity: 1}",
        "{type: barrier, option: put, strike: 105, lower: 85, upper: 115, rebate: 3, maturity: 1,"
            + " dates: 4}",
        "{type: barrier, knock: in, option: call, strike: 100, lower: 90, upper: 125, maturity: 1,"
            + " dates: [0, 0.2, 0.5, 1]}",
        "{type: autocallable, maturity: 2, dates: 4, notional: 100, autocallLevel: 1.1, coupon: 0.08,"
            + " couponBarrier: 0.95, memory: true, missedCoupons: 2, knockInBarrier: 0.75,"
            + " knockInDates: 8, nonCallDates: 1}",
        "{type: autocallable, maturity: 1, dates: 4, notional: 100, autocallLevel: 0.95, coupon: 0.08,"
            + " couponBarrier: 1.02, knockInBarrier: 0.7, putStrike: 0.9, touched: true}"
      })
  void aCertainVarianceIntegratesToBlackScholes(String contract) {
    Result found = sampled(CERTAIN, contract, SMOOTHED, "greeks=[delta, gamma]");
    Result exact =
        Jobs.price(Jobs.of(BLACK_SCHOLES, MARKET, contract, "fourier"), "greeks=[delta, gamma]");
    assertAgree(found.estimate(), exact.estimate());
    exact
        .greeks()
        .forEach(
            (name, greek) -> assertAgree(Objects.requireNonNull(found.greeks().get(name)), greek));
  }

  @Test
  void theLowerBoundServesAnAverageStrike() {
    String contract = "{type: asian, option: put, floating: true, maturity: 1, dates: 6}";
    Result found = sampled(CERTAIN, contract, "controls: lower-bound");
    assertAgree(
        found.estimate(),
        Jobs.price(Jobs.of(BLACK_SCHOLES, MARKET, contract, "fourier")).estimate());
    assertThat(found.varianceReductionFactor().orElseThrow()).isGreaterThan(1e5);
  }

  @Test
  void thereIsNoDirectionAtFullCorrelation() {
    assertThatThrownBy(() -> sampled(HESTON, DOWN_AND_OUT, SMOOTHED, "model.rho=-1"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("gaussian-direction");
  }
}
