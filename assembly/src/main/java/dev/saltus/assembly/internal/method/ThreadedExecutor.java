package dev.saltus.assembly.internal.method;

import com.google.common.base.Throwables;
import dev.saltus.api.PricingException;
import dev.saltus.api.pricing.Block;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.api.pricing.BlockWork;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs blocks on the calling thread and a pool of helpers. The caller waits only for blocks that a
 * helper has begun, so any number of callers can share the pool.
 */
public final class ThreadedExecutor implements BlockExecutor {
  /** Seconds of work that do not repay waking another thread. */
  private static final double MIN_SECONDS_PER_THREAD = 5e-4;

  /** Each thread comes back for more about this often, which evens out their loads. */
  private static final int CHUNKS_PER_THREAD = 8;

  private record Worker(BlockWork work, Function<Block, double[]> function) {}

  /** A run calls many times for one piece of work, and a worker's buffers are large. */
  private static final ThreadLocal<SoftReference<Worker>> LAST_WORKER = new ThreadLocal<>();

  private final int threads;
  private final Executor helpers;

  /** Creates an executor that runs this many blocks at once. */
  public ThreadedExecutor(int threads) {
    this.threads = threads;
    this.helpers = DaemonPool.of("saltus-blocks", Math.max(1, threads - 1));
  }

  @Override
  public int parallelism() {
    return threads;
  }

  @Override
  public List<double[]> run(BlockRequest request) {
    long points = request.blocks().stream().mapToLong(Block::count).sum();
    double worthwhile =
        Math.min(points * request.work().cost() / MIN_SECONDS_PER_THREAD, request.blocks().size());
    int team = (int) Math.max(1, Math.min(threads, worthwhile));
    Run run = new Run(request, Math.max(1, request.blocks().size() / (team * CHUNKS_PER_THREAD)));
    for (int i = 1; i < team; i++) {
      helpers.execute(run::work);
    }
    run.work();
    return run.await();
  }

  /** One request, handed out in chunks of neighbouring blocks and in order. */
  private static final class Run {
    private final BlockRequest request;
    private final int chunkSize;
    private final double[][] results;
    private final @Nullable Throwable[] failures;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished;
    private volatile boolean stopped;

    Run(BlockRequest request, int chunkSize) {
      this.request = request;
      this.chunkSize = chunkSize;
      this.results = new double[request.blocks().size()][];
      this.failures = new Throwable[(results.length + chunkSize - 1) / chunkSize];
      this.unfinished = new CountDownLatch(failures.length);
    }

    /** A chunk claimed before a failure is finished, so the first failure is always found. */
    void work() {
      while (true) {
        boolean wanted = !stopped;
        int chunk = next.getAndIncrement();
        if (chunk >= failures.length) {
          return;
        }
        try {
          if (wanted) {
            compute(chunk);
          }
        } catch (RuntimeException | Error e) {
          failures[chunk] = e;
          stopped = true;
        } finally {
          unfinished.countDown();
        }
      }
    }

    private void compute(int chunk) {
      if (Thread.currentThread().isInterrupted()) {
        throw new PricingException("the run was interrupted");
      }
      SoftReference<Worker> last = LAST_WORKER.get();
      LAST_WORKER.remove();
      Worker worker = last == null ? null : last.get();
      if (worker == null || !worker.work.equals(request.work())) {
        worker = new Worker(request.work(), request.work().newWorker());
      }
      for (int i = chunk * chunkSize; i < Math.min(results.length, (chunk + 1) * chunkSize); i++) {
        results[i] = worker.function.apply(request.blocks().get(i));
      }
      LAST_WORKER.set(new SoftReference<>(worker));
    }

    List<double[]> await() {
      try {
        unfinished.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new PricingException("the run was interrupted", e);
      }
      for (Throwable failure : failures) {
        if (failure != null) {
          Throwables.throwIfUnchecked(failure);
        }
      }
      return List.of(results);
    }
  }
}
