package dev.saltus.spark;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.util.concurrent.UncheckedExecutionException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Block;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.api.pricing.BlockWork;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Saltus;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** The code that runs on Spark's executors. Its state is shared by all tasks of one of them. */
final class ExecutorTasks {
  private static final int PLANS_KEPT = 16;

  private record Planned(Spec job, Spec plan) {}

  private static final Supplier<Saltus> SALTUS =
      Suppliers.memoize(() -> Saltus.builder().threads(1).build());
  private static final BlockExecutor THIS_THREAD = Saltus.threadedExecutor(1);

  /** Tasks that ask at once wait for one of them, so each executor builds a job's tables once. */
  private static final LoadingCache<Planned, BlockWork> WORK =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumSize(PLANS_KEPT)
          .build(CacheLoader.from(ExecutorTasks::restore));

  private ExecutorTasks() {}

  static TaskReply<List<double[]>> runBlocks(Spec job, Spec plan, List<Block> blocks) {
    try {
      BlockWork work = WORK.getUnchecked(new Planned(job, plan));
      return TaskReply.of(THIS_THREAD.run(BlockRequest.of(work, blocks)));
    } catch (UncheckedExecutionException e) {
      return TaskReply.failed(Objects.requireNonNullElse(e.getCause(), e));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return TaskReply.failed(e);
    }
  }

  private static BlockWork restore(Planned planned) {
    Saltus saltus = SALTUS.get();
    return saltus
        .restore(saltus.reader().job(planned.job), planned.plan)
        .orElseThrow(
            () -> new PricingException(planned.plan.type() + " cannot restore its work elsewhere"));
  }

  static TaskReply<PackedResult> price(Spec definition, double maxSeconds) {
    Job job;
    try {
      job = SALTUS.get().reader().job(definition);
    } catch (RuntimeException e) {
      return TaskReply.failed(e);
    }
    try {
      return SALTUS.get().support(job).cost() > maxSeconds
          ? TaskReply.declined()
          : TaskReply.of(PackedResult.of(SALTUS.get().price(job)));
    } catch (RuntimeException
        | LinkageError
        | AssertionError
        | StackOverflowError reportedByDriver) {
      return TaskReply.declined();
    }
  }

  /** Words a reply's problem with a job that the driver itself can run. */
  static String onlyOnDriver(TaskReply<?> reply) {
    return "an executor cannot run a job that the driver can (%s); pass each plugin with --jars"
        .formatted(reply.problem());
  }
}
