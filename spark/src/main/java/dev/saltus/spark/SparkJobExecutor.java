package dev.saltus.spark;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.JobExecutor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;

/**
 * Prices a book's trades whole, as one Spark stage, and leaves large and failed ones to the driver.
 */
final class SparkJobExecutor implements JobExecutor {
  private static final int JOBS_PER_TASK = 32;

  private final Cluster cluster;
  private final double maxSeconds;
  private final AtomicBoolean warned = new AtomicBoolean();

  SparkJobExecutor(Cluster cluster, double maxSeconds) {
    this.cluster = cluster;
    this.maxSeconds = maxSeconds;
  }

  @Override
  public int batchSize() {
    return JOBS_PER_TASK * cluster.tasks();
  }

  @Override
  public List<Optional<Result>> price(List<Job> jobs) {
    List<Optional<Spec>> definitions = jobs.stream().map(Job::definition).toList();
    List<Spec> sent = definitions.stream().flatMap(Optional::stream).toList();
    if (sent.size() < 2) {
      return NONE.price(jobs);
    }
    double limit = maxSeconds; // A local, so that the task does not capture this object.
    Iterator<TaskReply<PackedResult>> replies =
        cluster.map("whole trades", sent, job -> ExecutorTasks.price(job, limit)).iterator();
    List<Optional<Result>> results = new ArrayList<>();
    definitions.forEach(definition -> results.add(definition.flatMap(job -> open(replies.next()))));
    return results;
  }

  private Optional<Result> open(TaskReply<PackedResult> reply) {
    if (!reply.problem().isEmpty() && !warned.getAndSet(true)) {
      LoggerFactory.getLogger(SparkJobExecutor.class)
          .warn("Pricing on the driver: {}", ExecutorTasks.onlyOnDriver(reply));
    }
    return Optional.ofNullable(reply.value()).map(PackedResult::unpack);
  }
}
