package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class HestonPricesTest {
  private static final String FOURIER = "{type: fourier, tolerance: 1e-10}";

  private static String job(String parameters, String market, double strike, double maturity) {
    String[] values = parameters.split(" ", -1);
    return Jobs.of(
        "{type: heston, v0: %s, kappa: %s, theta: %s, xi: %s, rho: %s}"
            .formatted((Object[]) values),
        market,
        "{type: european, option: call, strike: " + strike + ", maturity: " + maturity + "}",
        FOURIER);
  }

  /** Alan Lewis's reference prices, as QuantLib's test suite quotes them. */
  @ParameterizedTest
  @CsvSource({
    "80, 26.774758743998854, 7.958878113256768",
    "100, 16.070154917028834, 17.055270961270109",
    "120, 9.024913483457836, 29.811026202682472"
  })
  void matchesLewis(double strike, double call, double put) {
    String job = job("0.04 4 0.25 1 -0.5", "{spot: 100, rate: 0.01, dividend: 0.02}", strike, 1);
    assertThat(Jobs.price(job).price()).isCloseTo(call, within(1e-10));
    assertThat(Jobs.price(job, "contract.option=put").price()).isCloseTo(put, within(1e-10));
  }

  /**
   * Both sets break the Feller condition. The first price is from Table 5 of Fang and Oosterlee, "A
   * Novel Pricing Method for European Options Based on Fourier-Cosine Series Expansions", as other
   * libraries' tests quote it; the rest are from the documentation of PyFENG's HestonFft.
   */
  @ParameterizedTest
  @CsvSource({
    "0.0175 1.5768 0.0398 0.5751 -0.5711, 100, 22.318945791",
    "0.04 0.5 0.04 1 -0.9, 60, 44.32997507",
    "0.04 0.5 0.04 1 -0.9, 70, 35.84976970",
    "0.04 0.5 0.04 1 -0.9, 100, 13.08467014",
    "0.04 0.5 0.04 1 -0.9, 140, 0.29577444"
  })
  void matchesPublishedPricesAtTenYears(String parameters, double strike, double price) {
    String job = job(parameters, "{spot: 100, rate: 0}", strike, 10);
    assertThat(Jobs.price(job).price()).isCloseTo(price, within(1e-8));
    Estimate sampled = Jobs.price(job, "method=fourier-sampling").estimate();
    assertThat(sampled.value())
        .isCloseTo(price, within(Math.min(2 * sampled.halfWidth(), 0.01 * price)));
  }

  @Test
  void batesWithACertainVarianceIsMerton() {
    String jumps = "lambda: 0.7, jumpMean: -0.1, jumpStd: 0.2}";
    String digital = "{type: digital, option: put, strike: 95, maturity: 2}";
    String bates = "{type: bates, v0: 0.04, kappa: 1, theta: 0.04, xi: 0, rho: 0, " + jumps;
    String merton = "{type: merton, sigma: 0.2, " + jumps;
    String market = "{spot: 100, rate: 0.05}";
    assertThat(Jobs.price(Jobs.of(bates, market, digital, FOURIER)).price())
        .isCloseTo(Jobs.price(Jobs.of(merton, market, digital, FOURIER)).price(), within(2e-10));
  }
}
