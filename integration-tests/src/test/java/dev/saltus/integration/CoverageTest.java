package dev.saltus.integration;

import static dev.saltus.integration.Sampled.job;
import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.assembly.Job;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** A small coverage study; the full one is a command in the benchmarks. */
final class CoverageTest {
  private static final int SEEDS = 150;

  @Test
  void intervalsHoldTheTruePriceAboutAsOftenAsTheySay() {
    String heavy = "{type: cgmy, C: 0.5, G: 5, M: 1.5, Y: 0.5}";
    List<String> jobs =
        List.of(
            job(Sampled.CHEN_FENG_LIN, Sampled.WEEKLY_ASIAN.replace("26", "6"), "tolerance: 1e-4"),
            job(Sampled.BLACK_SCHOLES, Sampled.CALL, "tolerance: 0.05"),
            job(
                Sampled.BLACK_SCHOLES,
                Sampled.CALL.replace("100", "170"),
                "tolerance: 0.01, source: random, controls: none"),
            job(heavy, Sampled.CALL, "tolerance: 0.02"),
            job(
                Sampled.VARIANCE_GAMMA,
                "type: barrier, option: call, strike: 100, maturity: 0.02, dates: 5, lower: 99",
                "tolerance: 0.01"));
    long total = 0;
    for (String text : jobs) {
      Job job = Jobs.job(text);
      double truth = Sampled.reference(text, 1e-6).price();
      long covered =
          LongStream.rangeClosed(1, SEEDS)
              .mapToObj(seed -> Jobs.SALTUS.price(job.withSeed(seed)).estimate())
              .filter(estimate -> estimate.low() <= truth && truth <= estimate.high())
              .count();
      // At a true 95%, fewer than 134 of 150 has a chance of 0.1%.
      assertThat(covered).as(text).isGreaterThanOrEqualTo(134);
      total += covered;
    }
    assertThat(total / (double) (SEEDS * jobs.size())).isBetween(0.93, 0.99);
  }
}
