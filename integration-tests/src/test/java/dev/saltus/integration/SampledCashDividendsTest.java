package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cash dividends by Monte Carlo. */
final class SampledCashDividendsTest {
  private static final String BLACK_SCHOLES = "{type: black-scholes, sigma: 0.25}";
  private static final String KOU =
      "{type: kou, sigma: 0.15, lambda: 3, pUp: 0.2, etaUp: 25, etaDown: 10}";

  private static String job(String model, String dividends, String contract) {
    return Jobs.of(
        model,
        "{spot: 100, rate: 0.05, cashDividends: " + dividends + "}",
        "{" + contract + "}",
        "{type: monte-carlo, paths: 16384}");
  }

  /** The value is that of Gauss-Hermite quadrature over Black's formula. */
  @Test
  void aCallKeepsItsControls() {
    Result call = Jobs.price(job(BLACK_SCHOLES, "[[0.4, 3], [0.9, 3]]", Sampled.CALL));
    Sampled.assertAgrees(call.estimate(), 9.33342547, 5e-8);
    assertThat(call.varianceReductionFactor().orElseThrow()).isGreaterThan(1000);
  }

  /** The digital and its control differ on one path in thousands, which most runs never meet. */
  @Test
  void aSmallDividendDoesNotHideAJumpFromTheErrorBar() {
    Job job =
        Jobs.job(
            job(BLACK_SCHOLES, "[[0.3, 0.05]]", Sampled.CALL),
            "contract.type=digital",
            "method.paths=4096");
    double exact = Jobs.SALTUS.price(job.withMethod(Method.fourier())).price();
    for (int seed = 1; seed <= 20; seed++) {
      Sampled.assertAgrees(Jobs.SALTUS.price(job.withSeed(seed)).estimate(), exact, 1e-8);
    }
  }

  /** The value is that of finite differences. */
  @Test
  void aPriceThatCannotPayStaysAtZero() {
    String put = "type: european, option: put, strike: 100, maturity: 1";
    Sampled.assertAgrees(Jobs.price(job(KOU, "[[0.5, 60]]", put)).estimate(), 53.5647179, 3e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[0, 9], [0.01, 2], [0.5, 3], [1, 4], [2, 5]] | type: european, option: call, strike: 90, maturity: 1",
        "[[0.3, 4], [0.5, 3]] | type: barrier, option: put, strike: 105, lower: 75, rebate: 3, maturity: 1, dates: 4"
      })
  void pricesAndGreeksAreThoseOfConvolution(String dividends, String contract) {
    String job = job(BLACK_SCHOLES, dividends, contract) + "greeks: [delta, theta]";
    Result sampled = Jobs.price(job);
    Result exact = Sampled.reference(job, 1e-4);
    Sampled.assertAgrees(sampled.estimate(), exact.estimate());
    exact
        .greeks()
        .forEach(
            (name, greek) ->
                assertThat(sampled.greeks().get(name).value())
                    .isCloseTo(
                        greek.value(),
                        within(2 * sampled.greeks().get(name).halfWidth() + greek.halfWidth())));
  }

  @ParameterizedTest
  @CsvSource({"call, 8", "put, 8", "put, 70"})
  void aBermudanIsExercisedAroundTheDrops(String option, double amount) {
    String job =
        job(
            BLACK_SCHOLES,
            "[[0.3, %s], [0.75, 5]]".formatted(amount),
            "type: bermudan, option: " + option + ", strike: 95, maturity: 1, dates: 4");
    Sampled.assertAgrees(Jobs.price(job).estimate(), Sampled.reference(job, 1e-4).estimate());
  }

  /** A basket that is always in the money is worth its net forwards. */
  @Test
  void eachAssetPaysItsOwn() {
    Result basket =
        Jobs.price(
            """
            model: {type: factor, factors: [{type: black-scholes, sigma: 0.1}, {type: black-scholes, sigma: 0.1}], loadings: [[1, 0], [1, 1]]}
            market:
              rate: 0.05
              assets:
                - {name: A, spot: 100, cashDividends: [[0.3, 4]], dividends: [[0.3, 5%], [0.6, 2%]]}
                - {name: B, spot: 50, cashDividends: [[0.30000000000000004, 1], [0.8, 2]], dividend: 1%}
            contract: {type: basket, option: call, strike: 0, weights: [1, 2], maturity: 1}
            method: {type: monte-carlo, paths: 8192}
            """);
    double first = (95 - 4 * Math.exp(-0.015)) * 0.98;
    double second = (50 - Math.exp(-0.012) - 2 * Math.exp(-0.032)) * Math.exp(-0.01);
    Sampled.assertAgrees(basket.estimate(), first + 2 * second, 1e-9);
  }

  @Test
  void simulatedPricesDropToNoLessThanZero() {
    String contract = "type: asian, option: call, strike: 100, maturity: 1, dates: 2";
    List<double[]> plain = paths(job(BLACK_SCHOLES, "[]", contract));
    List<double[]> dropped = paths(job(BLACK_SCHOLES, "[[0.5, 100]]", contract));
    for (int i = 0; i < plain.size(); i++) {
      double left = Math.max(plain.get(i)[0] - 100, 0);
      assertThat(dropped.get(i))
          .containsExactly(
              new double[] {left, left * plain.get(i)[1] / plain.get(i)[0]}, within(1e-6));
    }
    assertThat(dropped).anyMatch(path -> path[1] == 0).anyMatch(path -> path[1] > 0);
  }

  private static List<double[]> paths(String job) {
    List<double[]> paths = new ArrayList<>();
    Jobs.SALTUS.simulate(
        Jobs.job(job),
        16,
        block -> {
          for (int i = 0; i < block.count(); i++) {
            paths.add(new double[] {block.prices(0, 0)[i], block.prices(0, 1)[i]});
          }
        });
    return paths;
  }

  /** The dividend takes every path to 0 before the first date. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "type: asian, average: geometric, option: put, strike: 80 | 80",
        "type: variance-swap, volatilityStrike: 0.2, volatilityCap: 0.5 | 0.21",
        "type: cliquet, localFloor: -0.1 | -0.4",
        "type: barrier, option: put, strike: 80, upper: 120 | 80"
      })
  void logsAndRatiosOfZeroAreDefined(String contract, double payment) {
    Result result =
        Jobs.price(job(BLACK_SCHOLES, "[[0.1, 1000]]", contract + ", maturity: 1, dates: 4"));
    assertThat(result.price()).isCloseTo(payment * Math.exp(-0.05), within(1e-9));
  }

  @Test
  void whatCashDividendsMakeWrongIsRefusedByName() {
    String swap = "type: variance-swap, volatilityStrike: 0.2, maturity: 1, dates: 4";
    assertThatThrownBy(() -> Jobs.price(job(BLACK_SCHOLES, "[[0.5, 80]]", swap)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cashDividends can take the price to 0");
    assertThat(Jobs.price(job(BLACK_SCHOLES, "[[0.5, 2]]", swap)).warnings())
        .anyMatch(warning -> warning.contains("volatilityCap"));
    String call = job(BLACK_SCHOLES, "[[0.5, 2]]", Sampled.CALL);
    assertThatThrownBy(() -> Jobs.price(call, "method.parity=true"))
        .hasMessageContaining("cash dividends");
    assertThatThrownBy(() -> Jobs.price(call, "contract.type=digital", "method.smoothing=survival"))
        .hasMessageContaining("cash dividends");
    assertThatThrownBy(() -> Jobs.SALTUS.logReturn(Jobs.job(call), 0))
        .hasMessageContaining("cashDividends");
  }
}
