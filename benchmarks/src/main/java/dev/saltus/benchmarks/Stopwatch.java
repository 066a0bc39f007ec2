package dev.saltus.benchmarks;

import dev.saltus.api.Checks;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Times work in this JVM once it is warm. */
final class Stopwatch {
  private static final double WARM_UP_SECONDS = 2;
  private static final double MEASURED_SECONDS = 1;

  private Stopwatch() {}

  /** Returns the mean seconds of work that is given a new seed each time. */
  static double seconds(LongConsumer work) {
    return seconds(() -> Boolean.TRUE, (unused, seed) -> work.accept(seed));
  }

  /**
   * Returns the mean seconds to price a job on one thread, with nothing cached, and checks each
   * price.
   */
  static double seconds(Job job, Consumer<Result> check) {
    return seconds(
        Workloads::fresh, (saltus, seed) -> check.accept(saltus.price(job.withSeed(seed))));
  }

  /** Returns the mean seconds of work on something that is made anew, untimed, before each run. */
  static <T> double seconds(Supplier<T> setUp, BiConsumer<T, Long> work) {
    double warm = run(setUp, work, WARM_UP_SECONDS);
    // A run that outlasts the warm-up has warmed itself.
    return warm > WARM_UP_SECONDS ? warm : run(setUp, work, MEASURED_SECONDS);
  }

  private static <T> double run(Supplier<T> setUp, BiConsumer<T, Long> work, double atLeast) {
    long begin = System.nanoTime();
    long spent = 0;
    long runs = 0;
    while (System.nanoTime() - begin < atLeast * 1e9) {
      T subject = setUp.get();
      long start = System.nanoTime();
      work.accept(subject, ++runs);
      spent += System.nanoTime() - start;
    }
    return spent * 1e-9 / (double) runs;
  }

  /** Returns a time to three digits, in the unit that suits it. */
  static String text(double seconds) {
    String[] units = {"s", "ms", "µs", "ns"};
    int unit = 0;
    double value = seconds;
    for (; value < 1 && unit < units.length - 1; unit++) {
      value *= 1000;
    }
    return Checks.rounded(value) + " " + units[unit];
  }
}
