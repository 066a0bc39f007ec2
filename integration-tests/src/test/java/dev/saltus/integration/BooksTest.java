package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Saltus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Books, ladders and second opinions, with the real pricers behind them. */
class BooksTest {
  private static final String ASIANS =
      """
      model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
      market: {spot: 100, rate: 0.05}
      contracts:
        - {type: asian, option: call, strike: 100, maturity: 0.5, dates: 6}
        - {type: asian, option: put, strike: 95, maturity: 0.5, dates: 6}
        - {type: lookback, option: call, strike: 110, maturity: 1, dates: 12}
      method: {type: monte-carlo, paths: 8192}
      greeks: delta
      """;

  @Test
  void everyMethodAgreesOnTheExampleBook() {
    Cli run = Cli.run("price", Cli.example("book.yaml"), "--check", "--format", "json");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.json().findValuesAsText("name")).contains("hedge", "knock-out");
    for (JsonNode result : run.json()) {
      assertThat(result.toString()).contains("monte-carlo");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void aTradeHasTheSameBitsInABookAsAlone(int threads) {
    Saltus saltus = Saltus.builder().threads(threads).build();
    List<Result> inBook = new ArrayList<>();
    saltus
        .batch(saltus.reader().parse(ASIANS, "book.yaml"))
        .run(outcome -> inBook.add(outcome.result().orElseThrow()), total -> {});
    assertThat(inBook)
        .extracting(result -> List.of(result.estimate(), result.greeks()))
        .isEqualTo(
            Jobs.priceAll(ASIANS).stream().map(r -> List.of(r.estimate(), r.greeks())).toList());
  }

  /**
   * Rungs a cent apart differ by far less than the noise, so only shared paths keep them in order.
   */
  @Test
  void aLadderRunsOnCommonRandomNumbers() {
    String job =
        Jobs.of(
            "{type: nig, alpha: 15, beta: -5, delta: 0.5}",
            "{spot: 100, rate: 0.05}",
            "{type: asian, option: call, maturity: 1, dates: 4}",
            "{type: monte-carlo, source: random, controls: none, smoothing: none, paths: 4096}");
    List<Result> rungs = Jobs.priceAll(job, "contract.strike=100:100.1:0.01");
    assertThat(rungs).hasSize(11).allMatch(rung -> rung.standardError() > 0.05);
    assertThat(rungs).extracting(Result::price).isSortedAccordingTo(Comparator.reverseOrder());
  }
}
