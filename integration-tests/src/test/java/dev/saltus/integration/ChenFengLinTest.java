package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example of Chen, Feng and Lin, from the job files that reproduce it. */
final class ChenFengLinTest {
  private static final double MONTHLY = 3.7193379844;

  private static JsonNode price(String example, String... options) {
    Cli run =
        Cli.run(
            Stream.concat(
                    Stream.of("price", Cli.example(example), "--format", "json"),
                    Stream.of(options))
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.json();
  }

  @ParameterizedTest
  @CsvSource({"26, 3.8016777526", "6, 3.7193379844"})
  void theMainJobReachesItsTolerance(int dates, double expected) {
    JsonNode result = price("asian-cgmy.yaml", "--set", "contract.dates=" + dates).get(0);

    double error = result.get("standardError").asDouble();
    assertThat(error).isPositive().isLessThanOrEqualTo(4e-5);
    assertThat(result.get("numericalError").asDouble()).isLessThan(4e-6);
    assertThat(result.get("price").asDouble()).isCloseTo(expected, within(4 * error));
    assertThat(result.get("warnings")).isEmpty();
  }

  @Test
  void theBiasOfTable1FallsFourfold() {
    JsonNode results =
        price(
            "papers/chen-feng-lin-table-1.yaml",
            "--set=method.source=sobol",
            "--set=method.paths=2097152");

    double[] biases = {8.79e-3, 2.25e-3, 5.65e-4, 1.42e-4};
    for (int row = 0; row < biases.length; row++) {
      double bias = results.get(row).get("price").asDouble() - MONTHLY;
      double error = results.get(row).get("standardError").asDouble();
      // The bias that is left depends on the control's coefficient, which a pilot estimates.
      assertThat(bias).isCloseTo(biases[row], within(4 * error + 0.05 * biases[row]));
      assertThat(results.get(row).get("numericalError").asDouble()).isGreaterThan(bias);
    }
  }

  @Test
  void theSchemesOfTable2HaveTheirErrors() {
    JsonNode results = price("papers/chen-feng-lin-table-2.yaml");

    double[] printed = {5.135e-3, 2e-4, 1.06e-4, 3e-5, 5.251e-3, 6e-4, 1.03e-4, 4e-5};
    for (int row = 0; row < printed.length; row++) {
      double error = results.get(row).get("standardError").asDouble();
      // The errors of the Sobol schemes rest on ten batches, here and in the paper.
      double factor = row % 2 == 0 ? 1.05 : 2.5;
      assertThat(error).isBetween(printed[row] / factor, printed[row] * factor);
      assertThat(results.get(row).get("price").asDouble())
          .isCloseTo(row < 4 ? MONTHLY : Sampled.WEEKLY_PRICE, within(5 * error));
    }
  }
}
