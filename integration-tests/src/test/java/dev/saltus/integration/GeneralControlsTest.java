package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Result;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each basket and construction, on its own, leaves the price right and lowers its error. */
final class GeneralControlsTest {
  private static final String NIG = "{type: nig, alpha: 15, beta: -5, delta: 0.5}";
  private static final String CURVED =
      "{spot: 100, rate: [[0.25, 0.01], [1, 0.05]], dividend: 0.02}";
  private static final String MONTH_ENDS =
      "[0.085, 0.162, 0.247, 0.329, 0.414, 0.496, 0.581, 0.666, 0.748, 0.833, 0.915, 1]";

  private static Result price(String model, String contract, String method) {
    return Jobs.price(Jobs.of(model, CURVED, contract, method));
  }

  private static String sampling(String keys) {
    return "{type: monte-carlo, paths: 32768, smoothing: none, tilt: 0, " + keys + "}";
  }

  private static void assertGain(String model, String contract, String keys, double factor) {
    Result exact = price(model, contract, "{type: fourier, tolerance: 1e-5}");
    Result sampled = price(model, contract, sampling(keys));
    double slack = 2 * sampled.estimate().halfWidth() + exact.estimate().halfWidth();
    assertThat(sampled.price()).isCloseTo(exact.price(), within(slack));
    assertThat(sampled.standardError()).isPositive();
    assertThat(sampled.varianceReductionFactor().orElseThrow()).isGreaterThan(factor);
  }

  private static Stream<Object[]> baskets() {
    String dates = "maturity: 1, dates: " + MONTH_ENDS + "}";
    String put = "{type: lookback, option: put, strike: 92, " + dates;
    String floating = "{type: lookback, option: put, floating: true, pastExtreme: 112, " + dates;
    String asian = "{type: asian, option: put, strike: 100, pastFixings: [95, 104], " + dates;
    String barrier = "{type: barrier, option: call, strike: 100, lower: 90, " + dates;
    return Stream.of(
        new Object[] {put, "levy-extreme", 100},
        new Object[] {floating, "[levy-extreme, levy-basket]", 100},
        new Object[] {put, "brownian-twin", 3},
        new Object[] {put, "brownian-basket", 3},
        new Object[] {put, "vanilla", 3},
        new Object[] {asian, "brownian-twin", 5},
        new Object[] {asian, "levy-basket", 3},
        new Object[] {barrier, "vanilla", 3});
  }

  @ParameterizedTest
  @MethodSource("baskets")
  void basketsServeUnevenDatesCurvesAndPuts(String contract, String controls, double factor) {
    assertGain(NIG, contract, "source: random, controls: " + controls, factor);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: variance-gamma, sigma: 0.12, nu: 0.2, theta: -0.14}",
        "{type: merton, sigma: 0.1, lambda: 2, jumpMean: -0.1, jumpStd: 0.1}",
        "{type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}"
      })
  void theLevyMaximumServesJumpyModels(String model) {
    String call = "{type: lookback, option: call, strike: 108, maturity: 1, dates: 26}";
    assertGain(model, call, "source: random, controls: levy-extreme", 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bridge", "pca"})
  void constructionsHelpSobolPointsOnANearlyGaussianPath(String construction) {
    String model = "{type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}";
    String asian = "{type: asian, option: call, strike: 100, maturity: 1, dates: 12}";
    Result sequential = price(model, asian, sampling("controls: none, construction: sequential"));
    double factor = 3 * sequential.varianceReductionFactor().orElseThrow();
    assertGain(model, asian, "controls: none, construction: " + construction, factor);
  }
}
