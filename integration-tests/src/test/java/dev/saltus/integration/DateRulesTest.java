package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules in place of lists of dates. The expected days are from the published calendars. */
final class DateRulesTest {
  private static final String MODEL = "model: {type: black-scholes, sigma: 0.2}\n";

  /** The closed form of the geometric Asian call on days 1, 2, 4 and 7. */
  private static final double FOUR_FIXINGS = 0.646716;

  private static String job(String today, String maturity, String rule) {
    return MODEL
        + "market: {spot: 100, rate: 0.05, valuationDate: %s}\n".formatted(today)
        + "contract: {type: asian, average: geometric, option: call, strike: 100, maturity: %s, dates: {%s}}"
            .formatted(maturity, rule);
  }

  @Test
  void aDayOfMourningIsNoFixing() {
    Job job = Jobs.job(job("2025-01-06", "2025-01-13", "every: 1d, calendar: NYSE"));
    Result result = Jobs.SALTUS.price(job);
    assertThat(result.price()).isCloseTo(FOUR_FIXINGS, within(1e-6));
    assertThat(result.details())
        .containsEntry("dates", List.of("2025-01-07", "2025-01-08", "2025-01-10", "2025-01-13"));
    Job restored = Jobs.SALTUS.reader().job(job.definition().orElseThrow());
    assertThat(restored.payoff().schedule()).isEqualTo(job.payoff().schedule());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2012-10-25 | 2012-10-31 | every: 1d, calendar: nyse | 2012-10-26 2012-10-31",
        "2025-01-06 | 7/365 | every: 1d, calendar: NYSE, holidays: [2025-01-08] | 2025-01-07 2025-01-10 2025-01-13",
        "2025-01-06 | 2025-01-14 | every: 2d, calendar: NYSE | 2025-01-08 2025-01-13",
        "2025-01-10 | 2025-01-12 | every: 1d | 2025-01-11 2025-01-12",
        "2025-07-02 | 2025-07-07 | every: 1d, calendar: weekends | 2025-07-03 2025-07-04 2025-07-07",
        "2025-04-16 | 2025-04-22 | every: 1d, calendar: [NYSE, GBLO] | 2025-04-17 2025-04-22",
        "2025-04-16 | 2025-04-22 | every: 1d, calendar: NYSE+EUTA | 2025-04-17 2025-04-22",
        "2025-01-02 | 2025-01-21 | every: 1w, calendar: NYSE | 2025-01-10 2025-01-16 2025-01-21",
        "2025-01-02 | 2025-01-16 | every: 1w, calendar: NYSE, roll: preceding | 2025-01-08 2025-01-16",
        "2025-03-31 | 2025-07-31 | every: 2m, calendar: NYSE | 2025-06-02 2025-07-31",
        "2025-03-31 | 2025-07-31 | every: 2M, calendar: NYSE, roll: Modified Following | 2025-05-30 2025-07-31",
        "2025-01-31 | 2025-03-31 | every: 1m | 2025-02-28 2025-03-31",
        "2025-01-04 | 2025-07-04 | every: 3m, calendar: NYSE | 2025-04-04 2025-07-03",
        "2025-01-01 | 0.5 | every: 3m | 2025-04-01 2025-07-02",
        "2025-01-06 | 2027-12-31 | every: 1y, from: 2025-06-02, to: 2027-06-02 | 2026-06-02 2027-06-02",
        "2025-01-06 | 2025-02-03 | every: 1y | 2025-02-03",
        "2025-01-30, dayCount: 30e/360 | 2025-03-30 | every: 1d, from: 2025-03-28 | 2025-03-29 2025-03-30"
      })
  void aRuleGivesItsDays(String today, String maturity, String rule, String days) {
    Result byRule = Jobs.price(job(today, maturity, rule));
    assertThat(byRule.details()).containsEntry("dates", List.of(days.split(" ")));
    String listed = "contract.dates=[" + days.replace(' ', ',') + "]";
    assertThat(byRule.price()).isEqualTo(Jobs.price(job(today, maturity, rule), listed).price());
  }

  @Test
  void aSeasonedRuleKeepsItsDaysAndSaysWhatIsPast() {
    Result result =
        Jobs.price(job("2025-03-17", "2025-05-15", "every: 1m, from: 2025-01-15, calendar: NYSE"));
    assertThat(result.details()).containsEntry("dates", List.of("2025-04-15", "2025-05-15"));
    assertThat(result.warnings()).singleElement().asString().contains("2 dates", "pastFixings");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2025-01-06 | 1 | every: 1d, calendar: MARS | unknown calendar \"MARS\"",
        "2099-06-01 | 1 | every: 1d, calendar: NYSE | covers the years 1950 to 2099, got a date in 2100",
        "1996-06-03 | 1 | every: 1m, calendar: EUTA | covers the years 1997 to 2099, got a date in 1996",
        "2025-01-06 | 1 | every: 0d | every must be",
        "2025-01-06 | 1 | calendar: NYSE | needs every",
        "2025-01-06 | 1 | every: 1d, calender: NYSE | did you mean calendar",
        "2025-01-06 | 1 | every: 1m, roll: nearest | roll must be following",
        "2025-01-06 | 1 | every: 1m, to: 2026-01-07 | to must not lie after the maturity",
        "2025-01-06 | 1 | every: 1m, holidays: [0.5] | holidays must be an ISO date",
        "2025-01-10 | 2025-01-12 | every: 1d, calendar: NYSE | gives no date",
        "null | 1 | every: 1d | market needs valuationDate"
      })
  void aBadRuleIsRefusedAtItsLine(String today, String maturity, String rule, String message) {
    assertThatThrownBy(() -> Jobs.job(job(today, maturity, rule)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("job.yaml:3")
        .hasMessageContaining(message);
  }

  @Test
  void aBookTableTakesRules(@TempDir Path folder) {
    JobFiles.write(
        folder,
        "book.csv",
        """
        type,average,option,strike,maturity,dates
        asian,geometric,call,100,2025-01-13,"{every: 1d, calendar: NYSE}"
        """);
    Path file =
        JobFiles.write(
            folder,
            "job.yaml",
            MODEL
                + "market: {spot: 100, rate: 0.05, valuationDate: 2025-01-06}\ncontracts: book.csv");
    JsonNode result = Cli.run("price", file, "--format", "json").json().get(0);
    assertThat(result.get("dates")).hasSize(4);
    assertThat(result.get("price").asDouble()).isCloseTo(FOUR_FIXINGS, within(1e-6));
  }
}
