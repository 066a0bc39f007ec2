package dev.saltus.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Heston's model in QuantLib, through {@code benchmarks/heston.py} and Debian's Python. */
final class QuantLibPeer {
  private static final Path PYTHON = Path.of("/usr/bin/python3");

  /** The script's exit code where QuantLib is missing. */
  private static final int NOT_INSTALLED = 3;

  private QuantLibPeer() {}

  /**
   * Returns the seconds that QuantLib would need to reach a standard error, or nothing if it is not
   * installed. Its price is checked, allowing a bias.
   */
  static OptionalDouble secondsTo(String contract, double tolerance, double price, double bias) {
    if (!Files.isExecutable(PYTHON)) {
      return OptionalDouble.empty();
    }
    try {
      Process python =
          new ProcessBuilder(
                  PYTHON.toString(), "benchmarks/heston.py", contract, Double.toString(tolerance))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      int code = python.onExit().join().exitValue();
      if (code == NOT_INSTALLED) {
        return OptionalDouble.empty();
      }
      if (code != 0) {
        throw new IllegalStateException("benchmarks/heston.py exited with " + code);
      }
      double[] figures =
          Arrays.stream(output.strip().split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      Workloads.checked(figures[1], price, 6 * figures[2] + bias);
      return OptionalDouble.of(figures[0]);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
