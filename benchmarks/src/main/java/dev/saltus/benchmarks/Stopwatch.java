package dev.saltus.benchmarks;

import dev.saltus.api.Checks;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Times work in this JVM once it is warm. */
final class Stopwatch {
  private static final double WARM_UP_SECONDS = 2;
  private static final double ROUND_SECONDS = 0.2;
  private static final int ROUNDS = 7;

  /** Something that can be timed again and again. */
  interface Work {
    /** Does it once, with this seed, and returns the seconds. */
    double seconds(long seed);

    /** Returns the same work with its time shared among this many parts. */
    default Work per(double parts) {
      return seed -> seconds(seed) / parts;
    }
  }

  private long seed;

  private Stopwatch() {}

  static Work of(LongConsumer action) {
    return of(() -> Boolean.TRUE, (unused, seed) -> action.accept(seed));
  }

  /** Returns the pricing of a job on one thread, with nothing cached; each price is checked. */
  static Work of(Job job, Consumer<Result> check) {
    return of(Workloads::fresh, (saltus, seed) -> check.accept(saltus.price(job.withSeed(seed))));
  }

  /** Returns work on something that is made anew, untimed, before each run. */
  static <T> Work of(Supplier<T> setUp, BiConsumer<T, Long> action) {
    return seed -> {
      T subject = setUp.get();
      long start = System.nanoTime();
      action.accept(subject, seed);
      return (System.nanoTime() - start) * 1e-9;
    };
  }

  /** Returns the mean time of some work over a span, which warms it up. */
  static double warm(Work work, double span) {
    return new Stopwatch().mean(work, span);
  }

  /**
   * Times two kinds of work in turns, so that a change in the machine's speed meets both, and
   * returns the round with the median ratio. Work that takes over two seconds is run once, and
   * warms itself.
   */
  static RatioTable.Times compare(Work first, Work second) {
    Stopwatch watch = new Stopwatch();
    double firstWarm = watch.mean(first, WARM_UP_SECONDS);
    double secondWarm = watch.mean(second, WARM_UP_SECONDS);
    List<RatioTable.Times> rounds = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      rounds.add(
          new RatioTable.Times(
              firstWarm > WARM_UP_SECONDS ? firstWarm : watch.mean(first, ROUND_SECONDS),
              secondWarm > WARM_UP_SECONDS ? secondWarm : watch.mean(second, ROUND_SECONDS)));
    }
    rounds.sort(Comparator.comparingDouble(times -> times.first() / times.second()));
    return rounds.get(ROUNDS / 2);
  }

  private double mean(Work work, double span) {
    long begin = System.nanoTime();
    double spent = 0;
    int runs = 0;
    for (; System.nanoTime() - begin < span * 1e9; runs++) {
      spent += work.seconds(++seed);
    }
    return spent / runs;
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
