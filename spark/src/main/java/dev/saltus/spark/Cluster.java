package dev.saltus.spark;

import dev.saltus.api.PricingException;
import dev.saltus.assembly.Saltus;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;

/** Sends the work of a {@link Saltus} to a Spark context. */
public final class Cluster {
  /** Seconds of one core below which a stage of blocks stays on the driver. */
  static final String MIN_STAGE_SECONDS = "spark.saltus.minStageSeconds";

  /** Seconds of one core above which a trade is split by blocks, and not sent whole. */
  static final String MAX_TRADE_SECONDS = "spark.saltus.maxTradeSeconds";

  /** More tasks than cores even out their loads, and make a lost one cheap to repeat. */
  private static final int TASKS_PER_CORE = 4;

  private final JavaSparkContext context;

  private Cluster(JavaSparkContext context) {
    this.context = context;
  }

  /**
   * Returns the builder, set to run on the context's executors. They need the application jar, and
   * each plugin's, on their class path.
   */
  public static Saltus.Builder configure(Saltus.Builder builder, JavaSparkContext context) {
    Cluster cluster = new Cluster(context);
    return builder
        .executor(
            new SparkBlockExecutor(cluster, context.getConf().getDouble(MIN_STAGE_SECONDS, 0.5)))
        .jobExecutor(
            new SparkJobExecutor(cluster, context.getConf().getDouble(MAX_TRADE_SECONDS, 10)));
  }

  int cores() {
    return context.defaultParallelism();
  }

  int tasks() {
    return TASKS_PER_CORE * cores();
  }

  /** Runs one stage, under a name for Spark's log, and returns each item's value in order. */
  <T, R> List<R> map(String stage, List<T> items, Function<T, R> task) {
    context.setCallSite(stage);
    try {
      return collect(items, task);
    } catch (SparkException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new PricingException("the cluster gave up: " + reason, e);
    } finally {
      context.clearCallSite();
    }
  }

  /** Declares the checked exception that Spark throws without declaring it. */
  private <T, R> List<R> collect(List<T> items, Function<T, R> task) throws SparkException {
    return context
        .parallelize(new ArrayList<>(items), Math.min(items.size(), tasks()))
        .map(task)
        .collect();
  }
}
