package dev.saltus.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Times the whole of the main command against a JVM that prints one line. */
public final class ColdStart {

  private ColdStart() {}

  /** Prints the one line. */
  public static void main(String[] args) {
    System.out.println("3.80");
  }

  static RatioTable.Times measure() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Stopwatch.compare(
        command(java, "-cp", "benchmarks/target/classes", ColdStart.class.getName()),
        command("./saltus", "price", "examples/asian-cgmy.yaml"));
  }

  /** Runs the command once, which builds it if need be, and returns it as work. */
  static Stopwatch.Work command(String... command) {
    return printing("3.80", command);
  }

  /** Does the same for a command whose output must hold a text other than the main job's price. */
  static Stopwatch.Work printing(String expected, String... command) {
    seconds(expected, command);
    return seed -> seconds(expected, command);
  }

  private static double seconds(String expected, String... command) {
    try {
      long start = System.nanoTime();
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0 || !output.contains(expected)) {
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
