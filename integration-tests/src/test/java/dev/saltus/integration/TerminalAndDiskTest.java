package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The command on a pseudo-terminal, which util-linux's {@code script} gives, and on a full disk.
 */
@EnabledOnOs(OS.LINUX)
final class TerminalAndDiskTest {
  private static final int CONTROL_C = 3;
  private static final Path JOB = Cli.example("asian-cgmy.yaml").toAbsolutePath();

  /** Skips the making of an archive, and runs the command on the classes under test. */
  private static final String JAVA =
      """
      #!/bin/sh
      flags=
      until [ $# = 0 ] || [ "$1" = dev.saltus.cli.Main ]; do
        case $1 in -Dsaltus.*) flags="$flags $1" ;; esac
        shift
      done
      [ $# = 0 ] || exec "$REAL_JAVA" -XX:TieredStopAtLevel=1 $flags "$@"
      """;

  @TempDir Path folder;

  private ProcessBuilder launching(String... command) throws IOException {
    Path bin = Files.createDirectories(folder.resolve("bin"));
    Files.writeString(
        Files.createDirectories(folder.resolve("lib")).resolve("saltus-cli-0.jar"), "");
    Files.copy(Path.of("..", "cli", "src", "dist", "bin", "saltus"), bin.resolve("saltus"));
    assertThat(Files.writeString(bin.resolve("java"), JAVA).toFile().setExecutable(true)).isTrue();
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.contains("JAVA"));
    builder
        .environment()
        .putAll(
            Map.of(
                "SHELL", "/bin/sh",
                "JOB", JOB.toString(),
                "JAVA_HOME", folder.toString(),
                "REAL_JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "CLASSPATH", System.getProperty("java.class.path")));
    return builder;
  }

  /** Returns what a terminal shows of a line in which each carriage return starts over. */
  private static String visible(String line) {
    StringBuilder screen = new StringBuilder();
    for (String stroke : line.split("\r", -1)) {
      screen.replace(0, stroke.length(), stroke);
    }
    return screen.toString();
  }

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theBarIsDrawnOnATerminalAndWipedByControlC() throws IOException, InterruptedException {
    // A build that runs in the background ignores interrupts, and so would its children.
    String command =
        "exec env --default-signal=INT sh bin/saltus simulate \"$JOB\" --paths 1e8 --output /dev/null";
    Process process = launching("script", "-qec", command, "/dev/null").start();
    try {
      StringBuilder seen = new StringBuilder();
      InputStream screen = process.getInputStream();
      while (seen.indexOf("/100,000,000 paths") < 0) {
        int next = screen.read();
        assertThat(next).as("%s", seen).isNotNegative();
        seen.append((char) next);
      }
      process.getOutputStream().write(CONTROL_C);
      process.getOutputStream().flush();
      seen.append(new String(screen.readAllBytes(), StandardCharsets.UTF_8));
      assertThat(process.waitFor()).isEqualTo(130);
      assertThat(seen).containsPattern("\\d+% \\[[= ]+\\] [\\d,]+/");
      assertThat(
              Arrays.stream(seen.toString().split("\n", -1))
                  .map(TerminalAndDiskTest::visible)
                  .filter(line -> !line.isBlank()))
          .singleElement()
          .asString()
          .startsWith("saltus: preparing a faster start");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  @Test
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theBarStaysOutOfPathsThatGoToTheTerminal() throws IOException {
    // The unread paths hold the command up until the bar is due.
    String command =
        "script -qec 'sh bin/saltus simulate \"$JOB\" --paths 200 --output -' /dev/null | { read -r notice; read -r header; sleep 2; cat; }";
    Process process = launching("sh", "-c", command).start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .hasSize(200)
        .allMatch(line -> line.matches("[\\d.,]+"));
  }

  @Test
  void aFirstRunWithoutATerminalIsQuiet() throws IOException {
    Process process = launching("sh", "bin/saltus", "--version").start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .hasLineCount(1)
        .doesNotContain("preparing");
  }

  @Test
  void aFullDiskIsOneLineAndExitCodeThree() throws IOException {
    Path chain =
        Files.writeString(
            folder.resolve("chain.csv"),
            "expiry,strike,type,implied volatility\n"
                + IntStream.range(96, 105)
                    .mapToObj(strike -> "2024-07-15," + strike + ",call,0.2\n")
                    .collect(Collectors.joining()));
    String call = "contract={type: european, option: call, strike: 100, maturity: 1}";
    for (Cli run :
        List.of(
            Cli.run("simulate", JOB, "--set", call, "--paths", 10_000, "--output", "/dev/full"),
            Cli.run("price", JOB, "--set", call, "--report", "/dev/full"),
            Cli.run(
                "calibrate",
                chain,
                "--model",
                "black-scholes",
                "--date",
                "2024-01-15",
                "--spot",
                100,
                "--rate",
                0,
                "--dividend",
                0,
                "--output",
                "/dev/full"))) {
      assertThat(run.exitCode()).as(run.err()).isEqualTo(3);
      assertThat(run.err().lines().filter(line -> !line.startsWith("warning: ")))
          .singleElement()
          .asString()
          .startsWith("error: /dev/full: cannot be written");
    }
  }

  @Test
  void aFolderWithNoPluginGetsAWarning() {
    Cli run = Cli.run("list", "--plugins", folder);
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).hasLineCount(1).contains(folder + " holds no plugin");
  }
}
