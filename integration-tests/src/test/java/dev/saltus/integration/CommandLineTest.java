package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.cli.Main;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"price", "distribution", "simulate", "calibrate", "fit", "list", "schema"})
  void everyCommandHasHelpAndTheCommonOptions(String command) {
    assertThat(Cli.run("--help").out()).contains("\n  " + command + " ");
    Cli help = Cli.run(command, "--help");
    assertThat(help.exitCode()).isZero();
    assertThat(help.out()).contains("saltus " + command, "--format", "--plugins");
    assertThat(Cli.run("help", command).out()).isEqualTo(help.out());
  }

  @Test
  void versionAndCompletion() {
    assertThat(Cli.run("--version").out()).startsWith("Saltus ");
    assertThat(Cli.run("completion").out()).contains("complete ", "--report", "--quantile");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          prise job.yaml                         | did you mean price?
          price                                  | FILE
          price job.yaml --chek                  | did you mean --check?
          price job.yaml --format xml            | xml
          price job.yaml --threads 0             | threads
          price job.yaml --threads many          | many
          price job.yaml --set strike            | --set
          price @job.yaml                        | @job.yaml
          list --plugins no-such-folder          | no-such-folder
          list cgmyy                             | cgmy
          distribution job.yaml                  | --time
          distribution job.yaml --time 1 --cdf x | --cdf
          simulate job.yaml --paths 1.5 --output - | whole number
          """)
  void misuseGetsAShortMessage(String command, String hint) {
    Cli run = Cli.run((Object[]) command.split(" "));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("error: ").contains(hint).doesNotContain("Exception");
    assertThat(run.err().lines()).hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void listDescribesAPluginInEveryFormat() {
    assertThat(Cli.run("list", "CGMY").out()).containsPattern("Y +number below 2 +required");
    JsonNode cgmy = Cli.run("list", "cgmy", "--format", "json").json().get(0);
    assertThat(cgmy.get("parameters"))
        .map(key -> key.get("name").asText())
        .contains("Y", "horizon");
    assertThat(cgmy.get("jar").asText()).contains("models");
    assertThat(Cli.run("list", "contracts", "--format", "csv").csv())
        .allMatch(row -> row.get("kind").equals("contract"))
        .anyMatch(
            row -> row.get("name").equals("barrier") && row.get("parameter").equals("rebate"));
  }

  @Test
  void resultsThatCannotBeWrittenAreNotCalledDone() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    String[] args = {"price", JobFiles.write(folder, "job.yaml", JobFiles.CALL).toString()};
    assertThat(Main.run(args, new PrintWriter(closed), new PrintWriter(err), builder -> builder))
        .isEqualTo(3);
    assertThat(err.toString()).contains("standard output");
  }

  @Test
  void anInterruptLeavesValidJsonWithTheFinishedResults() throws Exception {
    String endless = "method: {type: monte-carlo, source: random, controls: none, paths: 1e11}";
    Path jobs =
        JobFiles.write(folder, "jobs.yaml", JobFiles.CALL + "---\n" + JobFiles.CALL + endless);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(
                java, "-cp", classPath, Main.class.getName(), "price", "" + jobs, "--format=json")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      String start = out.readLine() + out.readLine();
      process.toHandle().destroy();
      JsonNode results = new Cli(0, start + out.lines().collect(Collectors.joining()), "").json();
      assertThat(results).hasSize(1);
      assertThat(results.at("/0/price").asDouble()).isCloseTo(JobFiles.CALL_PRICE, within(1e-9));
    } finally {
      process.destroyForcibly();
    }
  }
}
