package dev.saltus.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Times the whole of the main command against a JVM that prints one line. */
public final class ColdStart {
  private static final int RUNS = 15;

  private ColdStart() {}

  /** Prints the one line. */
  public static void main(String[] args) {
    System.out.println("3.80");
  }

  static RatioTable.Times measure() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new RatioTable.Times(
        median(java, "-cp", "benchmarks/target/classes", ColdStart.class.getName()),
        median("./saltus", "price", "examples/asian-cgmy.yaml"));
  }

  /** The median passes over the first runs, which build the command and its class-data archive. */
  static double median(String... command) {
    return IntStream.range(0, RUNS)
        .mapToDouble(run -> seconds(command))
        .sorted()
        .toArray()[RUNS / 2];
  }

  private static double seconds(String... command) {
    try {
      long start = System.nanoTime();
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0 || !output.contains("3.80")) {
        throw new IllegalStateException(command[0] + " failed: " + output);
      }
      return (System.nanoTime() - start) * 1e-9;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    }
  }
}
