package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Market;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Greek;
import dev.saltus.assembly.Job;
import dev.saltus.models.BlackScholes;
import dev.saltus.numerics.Black;
import dev.saltus.pricers.payoff.European;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThetaAndVegaTest {
  private static final String BLACK_SCHOLES = "{type: black-scholes, sigma: 0.2}";
  private static final String MARKET = "{spot: 100, rate: 0.05}";
  private static final String CALL = "{type: european, option: call, strike: 100, maturity: 1}";

  /** Black and Scholes's vega of that call. */
  private static final double VEGA = 37.52403469;

  private static Result price(
      String model, String market, String contract, String method, String greeks) {
    return Jobs.price(Jobs.of(model, market, contract, method) + "greeks: [" + greeks + "]");
  }

  private static Estimate greek(Result result, String name) {
    return Objects.requireNonNull(result.greeks().get(name));
  }

  private static void assertHolds(Estimate estimate, double expected, double mostError) {
    assertThat(estimate.halfWidth()).isLessThan(mostError);
    assertThat(estimate.value()).isCloseTo(expected, within(2 * estimate.halfWidth() + 1e-7));
  }

  /** From Black and Scholes's formula, with the forward rate just before the maturity. */
  @ParameterizedTest
  @CsvSource({
    "4.986301369863014, -3.08179463, false",
    "5, -3.07852651, true",
    "5.013698630136986, -3.76654139, false"
  })
  void thetaBesideAPillarIsThatOfThePassingDay(String maturity, double theta, boolean kink) {
    String market =
        "{spot: 100, rate: [[0.5, 0.02], [1, 0.025], [2, 0.03], [5, 0.032], [10, 0.04]]}";
    String call = CALL.replace("maturity: 1", "maturity: " + maturity);
    Map.of("fourier", 1e-6, "fourier-sampling", 0.03, "monte-carlo", 0.03)
        .forEach(
            (method, mostError) -> {
              Result result = price(BLACK_SCHOLES, market, call, method, "theta");
              assertHolds(greek(result, "theta"), theta, mostError);
              assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("pillar")))
                  .isEqualTo(kink);
            });
  }

  /** From the same formula, with a forward yield of 5%. */
  @Test
  void aYieldsPillarAndADividendOfTomorrowLeaveThetaSharp() {
    String market =
        "{spot: 100, rate: 0.03, dividend: [[1, 0.01], [2, 0.03]], dividends: [[0.00274, 0.02]]}";
    Result result =
        price(
            BLACK_SCHOLES,
            market,
            CALL.replace("maturity: 1", "maturity: 1.002"),
            "fourier",
            "theta");
    assertHolds(greek(result, "theta"), -2.56930923, 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"fourier, 1e-5", "fourier-sampling, 0.3", "monte-carlo, 0.3"})
  void vegaIsBlackAndScholess(String method, double mostError) {
    String daily = "{type: black-scholes, sigma: 0.02, horizon: 0.01, measure: esscher}";
    assertHolds(greek(price(daily, MARKET, CALL, method, "vega"), "vega"), VEGA, mostError);
  }

  /**
   * Scaling multiplies the parameters that have the unit of a log-return, so Euler's rule gives
   * vega.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
     variance-gamma, nu: 0.2 | theta | 0.042 | subordination
     merton, lambda: 0.5, jumpStd: 0 | jumpMean | 0.045 | compound-poisson
     """)
  void vegaScalesJumpsForTheModelsOwnSamplerToo(
      String type, String skew, double variance, String sampler) {
    String model = "{type: " + type + ", sigma: 0.2, " + skew + ": -0.1}";
    Result exact = price(model, MARKET, CALL, "fourier", "vega, sigma, model." + skew);
    double expected =
        (0.2 * greek(exact, "sigma").value() - 0.1 * greek(exact, "model." + skew).value())
            / Math.sqrt(variance);
    assertHolds(greek(exact, "vega"), expected, 1e-5);
    String method = "{type: monte-carlo, paths: 65536, sampler: " + sampler + "}";
    assertHolds(greek(price(model, MARKET, CALL, method, "vega"), "vega"), expected, 1.5);
  }

  /**
   * The change of a price from Lewis's integral over that of the deviation, both by a separate
   * program.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"heston | 25.58097", "bates, lambda: 0.5, jumpMean: -0.1, jumpStd: 0.15 | 28.20829"})
  void vegaScalesTheProcessOnAClock(String type, double vega) {
    String model = "{type: " + type + ", v0: 0.04, kappa: 1, theta: 0.05, xi: 0.6, rho: -0.7}";
    assertThat(greek(price(model, MARKET, CALL, "fourier", "vega"), "vega").value())
        .isCloseTo(vega, within(2e-5));
  }

  /** Margrabe's volatility is √(0.3² + 0.2² − 2 × 0.6 × 0.3 × 0.2), and the correlation stays. */
  @Test
  void eachAssetHasItsOwnVega() {
    String model =
        "{type: factor, factors: [{type: black-scholes, sigma: 1}, {type: black-scholes, sigma: 1}], loadings: [[0.3, 0], [0.12, 0.16]]}";
    String market = "{rate: 0.05, assets: [{name: A, spot: 100}, {name: B, spot: 100}]}";
    Result result =
        price(
            model,
            market,
            "{type: spread, long: A, short: B, option: call, strike: 0, maturity: 1}",
            "fourier",
            "vega");
    double volatility = Math.sqrt(0.058);
    double slope = Black.vega(100, 100, volatility, 1) / volatility;
    assertHolds(greek(result, "vega.A"), slope * (0.3 - 0.6 * 0.2), 1e-3);
    assertHolds(greek(result, "vega.B"), slope * (0.2 - 0.6 * 0.3), 1e-3);
  }

  /** Black and Scholes's law on single dates, with a volatility of half its parameter. */
  record Halved(double vega) implements MarginalModel {
    @Override
    public CharacteristicFunction logReturn(double time) {
      return new BlackScholes(vega / 2).logReturn(time);
    }
  }

  @Test
  void aBareMarginalModelHasAVegaAndKeepsAParameterOfThatName() {
    Result result =
        Jobs.SALTUS.price(
            Job.of(new Halved(0.4), Market.of(100, 0.05), European.call(100, 1))
                .withGreeks(Greek.VEGA, Greek.vega("asset")));
    assertHolds(greek(result, "vega"), VEGA / 2, 1e-5);
    assertHolds(greek(result, "vega.asset"), VEGA, 1e-5);
  }

  @Test
  void aModelWithNoVarianceHasNoVega() {
    assertThatThrownBy(
            () ->
                price(
                    "{type: stable, alpha: 1.7, beta: -1, scale: 0.1}",
                    MARKET,
                    CALL,
                    "auto",
                    "vega"))
        .hasMessageContaining("no variance");
  }
}
