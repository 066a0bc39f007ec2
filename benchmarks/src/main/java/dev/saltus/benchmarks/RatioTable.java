package dev.saltus.benchmarks;

import dev.saltus.api.Checks;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Prints pairs of times and their ratios as a Markdown table, measuring only the rows asked for.
 */
final class RatioTable {
  /** Two times in seconds; the ratio is the first over the second. */
  record Times(double first, double second) {}

  private final Pattern wanted;

  /** Prints the header. The first argument, if any, is a pattern that a row's name must contain. */
  RatioTable(String[] args, String first, String second) {
    this.wanted = Pattern.compile(args.length > 0 ? args[0] : "");
    System.out.printf(
        "| work | %s | %s | ratio | aim |%n|---|---:|---:|---:|---:|%n", first, second);
  }

  void row(String name, String aim, Supplier<Times> measure) {
    rowIfInstalled(name, aim, () -> Optional.of(measure.get()));
  }

  /** Prints a row whose measure gives nothing where the other program is missing. */
  void rowIfInstalled(String name, String aim, Supplier<Optional<Times>> measure) {
    if (wanted.matcher(name).find()) {
      Times times = measure.get().orElse(null);
      if (times == null) {
        System.out.printf("| %s | skipped: not installed | | | %s |%n", name, aim);
        return;
      }
      System.out.printf(
          "| %s | %s | %s | %s | %s |%n",
          name,
          Stopwatch.text(times.first()),
          Stopwatch.text(times.second()),
          Checks.rounded(times.first() / times.second()),
          aim);
    }
  }
}
