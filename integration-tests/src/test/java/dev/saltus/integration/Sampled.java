package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Method;

/** Jobs for the Monte Carlo pricer, and the assertion that its estimates make sense of. */
final class Sampled {
  static final String BLACK_SCHOLES = "{type: black-scholes, sigma: 0.2}";
  static final String VARIANCE_GAMMA = "{type: variance-gamma, sigma: 0.12, nu: 0.2, theta: -0.14}";
  static final String CHEN_FENG_LIN = "{type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}";
  static final String SET_I = "{type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}";
  static final String SET_II = "{type: cgmy, C: 0.1, G: 2, M: 3.5, Y: 1.5}";
  static final String MARKET = "{spot: 100, rate: 0.05}";
  static final String CALL = "type: european, option: call, strike: 100, maturity: 1";
  static final String WEEKLY_ASIAN =
      "type: asian, option: call, strike: 100, maturity: 0.5, dates: 26, includeSpot: true";
  static final double WEEKLY_PRICE = 3.8016777526;

  private Sampled() {}

  /** Returns the text of a Monte Carlo job; the contract and the method are maps without braces. */
  static String job(String model, String contract, String method) {
    return Jobs.of(model, MARKET, "{" + contract + "}", "{type: monte-carlo, " + method + "}");
  }

  /** Returns the same job's price by the deterministic pricer. */
  static Result reference(String job, double tolerance) {
    return Jobs.SALTUS.price(Jobs.job(job).withMethod(Method.fourier().withTolerance(tolerance)));
  }

  /**
   * Asserts that an estimate is within four standard errors, and its numerical one, of a value. A
   * vast error excuses nothing: the gap is also at most a tenth of the value, and 0.002.
   */
  static void assertAgrees(Estimate estimate, double expected, double expectedError) {
    double allowed =
        4 * estimate.standardError() + estimate.numericalError().orElse(0) + expectedError;
    assertThat(estimate.value())
        .isCloseTo(expected, within(Math.min(allowed, 0.1 * Math.abs(expected) + 2e-3)));
  }

  static void assertAgrees(Estimate estimate, Estimate reference) {
    assertAgrees(estimate, reference.value(), reference.halfWidth());
  }
}
