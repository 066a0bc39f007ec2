package dev.saltus.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Submits the application jar to Spark in {@code local[2]}, once, and compares it with threads. */
@DisabledOnOs(OS.WINDOWS)
class SparkSubmitTest {
  private static final Path PLUGIN = Path.of("../examples/plugin/src/main");
  private static final String APPLICATION = "target/saltus-spark.jar";
  private static final String JOBS =
      """
      name: mixed
      model: {type: nig, alpha: 15, beta: -5, delta: 0.5, measure: esscher}
      market: {spot: 100, rate: [[0.5, 3%], [1, 4%]], valuationDate: 2030-01-02}
      contracts:
        - {id: call, quantity: -3, type: european, option: call, strike: 105, maturity: 2030-12-20}
        - {id: misspelt, type: european, option: call, stirke: 105, maturity: 1}
        - {id: knock-out, type: barrier, option: call, strike: 100, lower: 85, maturity: 1, dates: 4}
        - {id: swap, quantity: 10, type: variance-swap, volatilityStrike: 0.2, maturity: 1, dates: 4}
      method: {tolerance: 1e-2}
      greeks: [delta, gamma, alpha]
      ---
      name: unsupported
      model: {type: heston, v0: 0.04, kappa: 1, theta: 0.04, xi: 0.3, rho: -0.5}
      market: {spot: 100, rate: 0.05}
      contract: {type: asian, option: call, strike: 100, maturity: 1, dates: 4}
      method: {type: fourier-sampling}
      ---
      name: foreign, whole
      model: &foreign {type: normal-tempered-stable, alpha: 15, beta: -5, delta: 0.15, index: 1.3}
      market: {spot: 100, rate: 0.05}
      contract: &capped {type: capped-asian, strike: 100, cap: 140, maturity: 1, dates: 12}
      method: {type: monte-carlo, tolerance: 1e-2}
      ---
      name: foreign, by blocks
      model: *foreign
      market: {spot: 100, rate: 0.05}
      contract: *capped
      method: {type: monte-carlo, tolerance: 3e-4}
      greeks: delta
      ---
      name: foreign on a clock, by blocks
      model: {type: time-changed, model: *foreign, clock: {type: cir, kappa: 2, theta: 1, xi: 1.5}}
      market: {spot: 100, rate: 0.05}
      contract: *capped
      method: {type: monte-carlo, paths: 5e5, controls: none}
      ---
      name: frequencies, by blocks
      model: *foreign
      market: {spot: 100, rate: 0.05}
      contract: {type: european, option: put, strike: 100, maturity: 1}
      method: {type: fourier-sampling, paths: 2e6}
      """;

  private record Run(int exitCode, List<String> results, String log) {
    static Run of(int exitCode, String json, String log) {
      return new Run(
          exitCode, json.lines().filter(line -> !line.contains("\"seconds\"")).toList(), log);
    }
  }

  @TempDir static Path folder;
  private static Run threads;
  private static Run spark;

  @BeforeAll
  static void priceBothWays() throws IOException, InterruptedException {
    String jobs = Files.writeString(folder.resolve("jobs.yaml"), JOBS).toString();
    String plugin = buildPlugin().toString();
    spark = submit(plugin, jobs);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = {"price", jobs, "--format", "json", "--plugins", plugin};
    int code = Main.run(args, new PrintWriter(out), new PrintWriter(err), UnaryOperator.identity());
    threads = Run.of(code, out.toString(), err.toString());
  }

  private static Path buildPlugin() throws IOException {
    String classes = folder.resolve("classes").toString();
    List<String> compile = new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none"));
    compile.addAll(List.of("-cp", APPLICATION, "-d", classes));
    try (Stream<Path> files = Files.walk(PLUGIN.resolve("java"))) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(compile::add);
    }
    tool("javac", compile.toArray(String[]::new));
    Path jar = folder.resolve("plugin.jar");
    String resources = PLUGIN.resolve("resources").toString();
    tool("jar", "cf", jar.toString(), "-C", classes, ".", "-C", resources, ".");
    return jar;
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  private static Run submit(String plugin, String jobs) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("./spark-class", "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(List.of("--master", "local[2]", "--jars", plugin));
    Stream.of(
            "spark.ui.enabled=false",
            "spark.log.level=INFO",
            Cluster.MAX_TRADE_SECONDS + "=0.2",
            Cluster.MIN_STAGE_SECONDS + "=0")
        .forEach(setting -> command.addAll(List.of("--conf", setting)));
    command.addAll(List.of(APPLICATION, jobs, "--format", "json"));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("Spark ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Run.of(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  @Test
  void givesTheSameBitsAsThreads() {
    assertThat(threads.results)
        .filteredOn(line -> line.contains("\"varianceReductionFactor\""))
        .hasSize(7);
    assertThat(spark.results).as(spark.log).isEqualTo(threads.results);
  }

  @Test
  void theExecutorsRanBothTradesAndBlocks() {
    assertThat(spark.log)
        .contains("whole trades", "blocks of monte-carlo", "blocks of fourier-sampling")
        .doesNotContain("Pricing on the driver");
  }

  @Test
  void aBadTradeFailsAloneInTheSameWords() {
    List<String> errors = threads.log.lines().filter(line -> line.startsWith("error")).toList();
    assertThat(errors)
        .hasSize(2)
        .first()
        .asString()
        .contains("jobs.yaml:6", "did you mean strike?");
    assertThat(spark.log.lines()).containsAll(errors);
    assertThat(spark.exitCode).isEqualTo(threads.exitCode).isEqualTo(3);
  }
}
