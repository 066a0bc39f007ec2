package dev.saltus.spark;

import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Saltus;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;

/** An application that measures what a cluster adds to a run, with jobs too small to matter. */
public final class Overhead {
  private static final int REPEATS = 21;
  private static final String JOB =
      """
      model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7}
      market: {spot: 100, rate: 0.05}
      contract: {type: asian, option: call, strike: 100, maturity: 0.5, dates: 26}
      method: {type: monte-carlo, paths: 16384}
      """;

  private Overhead() {}

  /** Prints the overheads in seconds. It takes no arguments. */
  public static void main(String[] args) {
    long start = System.nanoTime();
    try (JavaSparkContext context =
        new JavaSparkContext(SparkMain.configuration().set(Cluster.MIN_STAGE_SECONDS, "0"))) {
      Saltus remote = Cluster.configure(Saltus.builder(), context).build();
      Job job = remote.reader().parse(JOB, "overhead").get(0).job();
      Result first = remote.price(job);
      print("start-up, to the end of the first job", (System.nanoTime() - start) * 1e-9);

      Saltus local = Saltus.create();
      if (local.price(job).price() != first.price()) {
        throw new IllegalStateException("the cluster and the driver differ on the same job");
      }
      double there = median(seed -> remote.price(job.withSeed(seed)));
      double here = median(seed -> local.price(job.withSeed(seed)));
      print("a job split by blocks, beyond its time on the driver", there - here);

      int cores = context.defaultParallelism();
      double few = median(repeat -> emptyStage(context, cores));
      double many = median(repeat -> emptyStage(context, 17 * cores));
      print("a stage of one empty task a core", few);
      print("each further task", (many - few) / (16 * cores));
    }
  }

  private static void emptyStage(JavaSparkContext context, int tasks) {
    context.parallelize(IntStream.range(0, tasks).boxed().toList(), tasks).map(i -> i).collect();
  }

  private static double median(IntConsumer action) {
    return IntStream.range(0, REPEATS)
        .mapToDouble(
            repeat -> {
              long start = System.nanoTime();
              action.accept(repeat);
              return (System.nanoTime() - start) * 1e-9;
            })
        .sorted()
        .toArray()[REPEATS / 2];
  }

  private static void print(String what, double seconds) {
    System.out.printf(Locale.ROOT, "%9.4f s  %s%n", seconds, what);
  }
}
