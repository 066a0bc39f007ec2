package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example files of Ballotta and Kyriakou's Table II give the prices in their comments. */
class CgmyExamplesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"papers/ballotta-kyriakou-set-1.yaml", "papers/ballotta-kyriakou-set-2.yaml"})
  void inversionReproducesTheTable(String name) throws IOException {
    String text = Files.readString(Cli.example(name));
    double[] printed =
        text.lines()
            .filter(line -> line.contains("} # "))
            .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf('#') + 1)))
            .toArray();
    List<Result> results = Jobs.priceAll(text, "method.tolerance=5e-3");
    assertThat(results).hasSize(15);
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      assertThat(result.price())
          .as("contract %d", i + 1)
          .isCloseTo(printed[i], within(Math.min(4 * result.standardError() + 1e-4, 0.1)));
    }
  }
}
