package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users made with the last release still works: its example jobs, its plugin's binary and the
 * files that it fitted. The expected prices come from the release itself, in a process of its own.
 */
@EnabledIfSystemProperty(
    named = "saltus.release",
    matches = ".+",
    disabledReason = "needs -Dsaltus.release=$(.ci/build-release)")
final class ReleaseCompatibilityTest {
  private static final Path RELEASE = Path.of(System.getProperty("saltus.release", ""));
  private static final Path EXAMPLES = RELEASE.resolve("examples");
  private static final Path PLUGINS = RELEASE.resolve("plugins");

  @TempDir Path work;

  /** The papers' jobs are slow, and other tests hold them to the papers. */
  static List<Path> examples() throws IOException {
    List<Path> jobs = new ArrayList<>();
    for (String folder : List.of("", "contracts", "plugin")) {
      try (Stream<Path> files = Files.list(EXAMPLES.resolve(folder))) {
        files.filter(file -> file.toString().endsWith(".yaml")).sorted().forEach(jobs::add);
      }
    }
    return jobs;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aReleasedExampleKeepsItsPrices(Path job) throws Exception {
    if (job.startsWith(EXAMPLES.resolve("plugin"))) {
      assertSamePrices(job, "--plugins", PLUGINS);
    } else {
      assertSamePrices(job);
    }
  }

  /** The basket computes its means from the request's dynamics, and would be wrong in silence. */
  @Test
  void theReleasedPluginsControlsStayUnbiased() throws Exception {
    String job =
        """
        model: {type: nig, alpha: 15, beta: -5, delta: 0.5}
        market: {spot: 100, rate: 0.05}
        contract: {type: variance-swap, volatilityStrike: 0.15, maturity: 1, dates: 12}
        method: {type: monte-carlo, paths: 16384, controls: squared-returns}
        """;
    assertSamePrices(Files.writeString(work.resolve("swap.yaml"), job), "--plugins", PLUGINS);
  }

  @Test
  void aModelThatTheReleaseCalibratedKeepsItsPrices() throws Exception {
    Path chain = EXAMPLES.resolve("calibration/chain.csv");
    released("calibrate", chain, "--model", "cgmy", "--output", work.resolve("fitted.yaml"));
    assertSamePrices(
        Files.copy(EXAMPLES.resolve("calibration/barrier.yaml"), work.resolve("barrier.yaml")));
  }

  @Test
  void aModelThatTheReleaseFittedToAHistoryKeepsItsPrices() throws Exception {
    assertSamePricesAfterFit(
        "A",
        """
        market: {spot: 100, rate: 0.05}
        contract: {type: european, option: put, strike: 90, maturity: 1}
        greeks: [delta]
        """);
  }

  @Test
  void aFactorModelThatTheReleaseFittedKeepsItsPrices() throws Exception {
    assertSamePricesAfterFit(
        "A,B",
        """
        market: {rate: 0.05, assets: [{name: A, spot: 100}, {name: B, spot: 100}]}
        contract: {type: worst-of, option: put, strike: 100, maturity: 1}
        """);
  }

  private void assertSamePricesAfterFit(String columns, String job) throws Exception {
    Path fitted = work.resolve("fitted.yaml");
    released("fit", history(), "--column", columns, "--model", "nig", "--output", fitted);
    assertSamePrices(Files.writeString(work.resolve("job.yaml"), "model: fitted.yaml\n" + job));
  }

  /** Two prices with a common factor, whose daily variance is random, so that tails are heavy. */
  private Path history() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<String> rows = new ArrayList<>(List.of("date,A,B"));
    double[] prices = {100, 100};
    for (int day = 0; day < 1000; day++) {
      rows.add(LocalDate.of(2020, 1, 1).plusDays(day) + "," + prices[0] + "," + prices[1]);
      double common = heavyTailed(random);
      prices[0] *= Math.exp(common + heavyTailed(random));
      prices[1] *= Math.exp(common + heavyTailed(random));
    }
    return Files.write(work.resolve("prices.csv"), rows);
  }

  private static double heavyTailed(SplittableRandom random) {
    return 0.008 * Math.sqrt(0.2 + random.nextExponential()) * random.nextGaussian();
  }

  private void assertSamePrices(Path job, Object... options) throws Exception {
    Object[] command =
        Stream.concat(Stream.of("price", job, "--format", "json"), Stream.of(options)).toArray();
    JsonNode before = released(command).json();
    Cli today = Cli.run(command);
    assertThat(today.exitCode()).as("%s", today).isZero();
    JsonNode after = today.json();
    assertThat(after).isNotEmpty().hasSameSizeAs(before);
    for (int i = 0; i < before.size(); i++) {
      JsonNode old = before.get(i);
      JsonNode now = after.get(i);
      // Only a run that kept controls names them, and what auto picks may change.
      Set<String> fields = new HashSet<>();
      old.fieldNames().forEachRemaining(fields::add);
      if (!now.at("/method/controls").isArray()) {
        fields.remove("controlsKept");
      }
      assertThat(now.fieldNames()).toIterable().containsAll(fields);
      assertThat(now.get("name")).isEqualTo(old.get("name"));
      assertAgrees(old.get("name").asText(), "price", old, now);
      for (String greek : (Iterable<String>) old.path("greeks")::fieldNames) {
        assertAgrees(
            greek, "value", old.path("greeks").path(greek), now.path("greeks").path(greek));
      }
    }
  }

  /** Allows four standard errors of the difference, both numerical errors, and rounding. */
  private static void assertAgrees(String what, String field, JsonNode old, JsonNode now) {
    double expected = old.required(field).asDouble();
    double slack =
        4 * Math.hypot(old.path("standardError").asDouble(), now.path("standardError").asDouble())
            + old.path("numericalError").asDouble()
            + now.path("numericalError").asDouble()
            + 1e-13 * Math.abs(expected);
    assertThat(now.required(field).asDouble()).as(what).isCloseTo(expected, within(slack));
  }

  private Cli released(Object... args) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jars = RELEASE.resolve("lib") + File.separator + "*";
    List<String> command = new ArrayList<>(List.of(java, "-cp", jars, "dev.saltus.cli.Main"));
    Stream.of(args).map(Object::toString).forEach(command::add);
    Path out = work.resolve("out");
    Path err = work.resolve("err");
    ProcessBuilder process =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    Cli run = new Cli(process.start().waitFor(), Files.readString(out), Files.readString(err));
    assertThat(run.exitCode()).as("the release: %s", run).isZero();
    return run;
  }
}
