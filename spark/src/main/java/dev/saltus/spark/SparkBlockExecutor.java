package dev.saltus.spark;

import com.google.common.collect.Lists;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Block;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.assembly.Saltus;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/** Runs a trade's blocks as one Spark stage, unless they are too few to repay it. */
final class SparkBlockExecutor implements BlockExecutor {
  private final Cluster cluster;
  private final double minSeconds;
  private final AtomicBoolean warned = new AtomicBoolean();
  private final BlockExecutor driver =
      Saltus.threadedExecutor(Runtime.getRuntime().availableProcessors());

  SparkBlockExecutor(Cluster cluster, double minSeconds) {
    this.cluster = cluster;
    this.minSeconds = minSeconds;
  }

  @Override
  public int parallelism() {
    return cluster.tasks();
  }

  @Override
  public List<double[]> run(BlockRequest request) {
    List<Block> blocks = request.blocks();
    double seconds = blocks.stream().mapToLong(Block::count).sum() * request.work().cost();
    if (request.job().isEmpty() && seconds >= minSeconds && !warned.getAndSet(true)) {
      LoggerFactory.getLogger(SparkBlockExecutor.class)
          .warn(
              "Pricing on the driver: executors cannot rebuild a job from Java, or one under a Guice module");
    }
    if (request.job().isEmpty() || blocks.isEmpty() || seconds < minSeconds) {
      return driver.run(request);
    }
    Spec job = request.job().get();
    Spec plan = request.work().plan();
    int size = (blocks.size() + cluster.tasks() - 1) / cluster.tasks();
    List<List<Block>> shares = Lists.partition(blocks, size).stream().map(List::copyOf).toList();
    List<TaskReply<List<double[]>>> replies =
        cluster.map(
            "blocks of " + plan.type(), shares, share -> ExecutorTasks.runBlocks(job, plan, share));
    List<double[]> results = new ArrayList<>();
    for (int i = 0; i < shares.size(); i++) {
      List<double[]> numbers = replies.get(i).value();
      if (numbers == null) {
        // If the job is at fault, the same blocks fail here, in the words of a run on one machine.
        driver.run(BlockRequest.of(request.work(), shares.get(i)));
        throw new PricingException(ExecutorTasks.onlyOnDriver(replies.get(i)));
      }
      results.addAll(numbers);
    }
    return results;
  }
}
