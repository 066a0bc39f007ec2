package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of Dingeç and Hörmann, "New control variates for Lévy process models". */
final class DingecHormannTest {
  /** The printed factors come from 10,000 paths, and are themselves uncertain by about 15%. */
  private static final double SHORTFALL = 0.75;

  private static final String GENERAL = "levy-basket, brownian-basket";
  private static final String DAILY_FIT =
      "type: generalized-hyperbolic, lambda: 1.5, alpha: 189.3, beta: -5.71, delta: 0.0062,"
          + " mu: 0.001, horizon: 1/250";

  /** The exact prices of Table 3's contracts; the first two printed lookbacks miss theirs. */
  private static final double[] PRICES = {
    12.23551106, 4.90728233, 1.23764422, 7.51178133, 3.27864860, 1.26774494
  };

  private static void assertPrice(Result result, double expected) {
    double slack = 4 * result.standardError() + result.estimate().numericalError().orElseThrow();
    assertThat(result.price()).isCloseTo(expected, within(slack));
  }

  private static void assertColumn(String controls, double... printed) throws IOException {
    String yaml = Files.readString(Cli.example("papers/dingec-hormann-table-3.yaml"));
    List<Result> results = Jobs.priceAll(yaml, "method.controls=[" + controls + "]");
    assertThat(results).hasSize(printed.length);
    for (int row = 0; row < printed.length; row++) {
      assertPrice(results.get(row), PRICES[row]);
      assertThat(results.get(row).varianceReductionFactor().orElseThrow())
          .as("the factor of row %d", row + 1)
          .isBetween(SHORTFALL * printed[row], printed[row] / SHORTFALL);
    }
  }

  @Test
  void table3WithAllControls() throws IOException {
    assertColumn("brownian-twin, " + GENERAL, 1743, 530, 121, 294, 160, 79);
  }

  @Test
  void table3WithTheGeneralControls() throws IOException {
    assertColumn(GENERAL, 185, 51, 13, 57, 35, 17);
  }

  @Test
  void table3WithTheSpecialControl() throws IOException {
    assertColumn("brownian-twin", 78, 64, 40, 57, 44, 32);
  }

  /** Section 3.2 changes no measure: at this rate the fit is already risk-neutral. */
  @ParameterizedTest
  @CsvSource({"5, 1.0138847532, 560", "50, 1.0653245805, 395"})
  void theExponentialOfTheMaximum(int days, double expected, double printed) {
    double rate = 0.11783482150137975;
    String job =
        Jobs.of(
            "{" + DAILY_FIT + "}",
            "{spot: 1, rate: " + rate + "}",
            "{type: lookback, option: call, strike: 0, maturity: %s/250, dates: %s}"
                .formatted(days, days),
            "{type: monte-carlo, paths: 50000, source: random, controls: none, tilt: 0}");
    Result plain = Jobs.price(job);
    Result controlled = Jobs.price(job, "method.controls=[" + GENERAL + "]");
    assertPrice(controlled, expected * Math.exp(-rate * days / 250));
    assertThat(Math.pow(plain.standardError() / controlled.standardError(), 2))
        .isBetween(SHORTFALL * printed, printed / SHORTFALL);
  }

  @ParameterizedTest
  @CsvSource({"110, 3, 3000", "120, 4, 600", "130, 5, 100"})
  void theLevyMaximumBeatsThePapersControls(int strike, int row, double factor) throws IOException {
    String yaml = Files.readString(Cli.example("lookback-hyperbolic.yaml"));
    Result result = Jobs.price(yaml, "contract.strike=" + strike);
    assertPrice(result, PRICES[row]);
    assertThat(result.varianceReductionFactor().orElseThrow()).isGreaterThan(factor);
  }
}
