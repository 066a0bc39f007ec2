package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawCommandsTest {
  private static final String ASIAN =
      JobFiles.MODEL_AND_MARKET
          + "contract: {type: asian, option: call, strike: 100, maturity: 1, dates: 4}\n";
  private static final String TWO_ASSETS =
      """
      model:
        type: factor
        factors: [{type: black-scholes, sigma: 0.3}, {type: black-scholes, sigma: 0.4}]
        loadings: [[1, 0], [-1, 1]]
      market: {rate: 0.05, assets: [{name: A, spot: 50}, {name: "=B", spot: 80}]}
      contract: {type: basket, option: call, strike: 60, maturity: 1}
      """;

  @TempDir Path folder;

  private Cli run(String command, String job, String options) {
    Stream<Object> start = Stream.of(command, JobFiles.write(folder, "job.yaml", job));
    return Cli.run(Stream.concat(start, Stream.of(options.split(" "))).toArray());
  }

  /** Over a quarter the log-return is normal, with mean 0.0075 and deviation 0.1. */
  @Test
  void aMarketMakesTheLawRiskNeutral() {
    String options = "--time 1/4 --cdf -0.0925,0.0075 --density=0.0075 --quantile=97.5%";
    JsonNode law = run("distribution", ASIAN, options + " --format json").json();
    double bound = law.get("errorBound").asDouble();
    assertThat(bound).isBetween(0.0, 1e-11);
    assertThat(law.at("/cdf/0").asDouble()).isCloseTo(0.15865525393145707, within(bound));
    assertThat(law.at("/cdf/1").asDouble()).isCloseTo(0.5, within(bound));
    assertThat(law.at("/density/0").asDouble()).isCloseTo(3.989422804014327, within(1e-8));
    assertThat(law.at("/quantile/0").asDouble()).isCloseTo(0.2034963984540054, within(1e-9));
    assertThat(run("distribution", ASIAN, options).out()).contains("risk-neutral", "0.158655253");
  }

  @Test
  void withoutAMarketTheModelKeepsItsOwnDrift() {
    String symmetric = "model: {type: nig, alpha: 15, beta: 0, delta: 0.5, mu: 0.1}";
    List<CSVRecord> rows = run("distribution", symmetric, "--time 2 --format csv").csv();
    assertThat(rows)
        .filteredOn(row -> row.get("at").equals("0.5"))
        .singleElement()
        .satisfies(
            row -> assertThat(Double.parseDouble(row.get("value"))).isCloseTo(0.2, within(1e-9)));
  }

  @Test
  void oneOfSeveralAssetsIsChosenByName() {
    Cli run = run("distribution", TWO_ASSETS, "--time 1 --asset =B --quantile 0.5 --format json");
    assertThat(run.json().at("/quantile/0").asDouble()).isCloseTo(0.05 - 0.125, within(1e-9));
    assertThat(run("distribution", TWO_ASSETS, "--time 1").err()).contains("--asset");
  }

  @ParameterizedTest
  @CsvSource({
    "--time -1, --time",
    "--time 1 --quantile 1, --quantile",
    "--time 1 --tolerance 0, --tolerance",
    "--time 1 --inverter hilbret, hilbert"
  })
  void distributionRefusesBadOptions(String options, String hint) {
    Cli run = run("distribution", ASIAN, options);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(hint).hasLineCount(1);
  }

  @Test
  void aToleranceBelowRoundingIsNotClaimed() {
    Cli run = run("distribution", ASIAN, "--time 1 --cdf 0 --tolerance 1e-25");
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.err()).isNotEmpty();
  }

  @Test
  void simulatedPricesAverageToTheirForwards() throws IOException {
    Path file = folder.resolve("paths.csv");
    Path job = JobFiles.write(folder, "asian.yaml", ASIAN);
    Cli run = Cli.run("simulate", job, "--paths", "5e3", "--output", file, "--format", "json");
    assertThat(run.json().get("paths").asLong()).isEqualTo(5000);
    List<CSVRecord> paths = new Cli(0, Files.readString(file), "").csv();
    assertThat(paths).hasSize(5000);
    for (String time : List.of("0", "0.25", "0.5", "0.75", "1")) {
      double mean =
          paths.stream().collect(Collectors.averagingDouble(p -> Double.parseDouble(p.get(time))));
      // Four standard errors of plain sampling at one year.
      assertThat(mean).isCloseTo(100 * Math.exp(0.05 * Double.parseDouble(time)), within(1.2));
    }
  }

  @Test
  void severalAssetsGetColumnsUnderTheirNames() {
    Cli run = run("simulate", TWO_ASSETS, "--paths 2 --output -");
    assertThat(run.out().lines()).hasSize(3).first().isEqualTo("path,A@0,A@1,'=B@0,'=B@1");
  }

  @Test
  void aFailedSimulationLeavesTheOldFile() {
    Path file = JobFiles.write(folder, "paths.csv", "precious");
    Path job = JobFiles.write(folder, "job.yaml", JobFiles.CALL);
    String mirrored = "method={type: monte-carlo, antithetic: true}";
    assertThat(
            Cli.run("simulate", job, "--paths", 9, "--output", file, "--set", mirrored).exitCode())
        .isEqualTo(2);
    assertThat(file).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("paths.csv", "job.yaml");
  }
}
