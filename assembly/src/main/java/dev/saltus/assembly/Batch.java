package dev.saltus.assembly;

import com.google.common.collect.Lists;
import dev.saltus.api.PricingException;
import dev.saltus.api.pricing.ProgressListener;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.internal.method.DaemonPool;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Prices many trades, several at a time, and hands over their outcomes in order as they finish. One
 * that fails does so alone, and memory does not grow with their number. Immutable.
 */
public final class Batch {
  /** Trades begun ahead of the one that is awaited, so that a slow one stalls no thread. */
  private static final int LOOKAHEAD = 256;

  private final Saltus saltus;
  private final List<Trade> trades;
  private final int threads;
  private final JobExecutor elsewhere;
  private boolean crossCheck;
  private Function<Trade, ProgressListener> progress = trade -> (done, planned) -> {};

  Batch(Saltus saltus, List<Trade> trades, int threads, JobExecutor elsewhere) {
    this.saltus = saltus;
    this.trades = List.copyOf(trades);
    this.threads = threads;
    this.elsewhere = elsewhere;
  }

  /** Returns a copy that also {@linkplain Saltus#check checks} each result. */
  public Batch withCrossCheck() {
    Batch copy = withProgress(progress);
    copy.crossCheck = true;
    return copy;
  }

  /** Returns a copy that reports each trade's progress, on the thread that prices it. */
  public Batch withProgress(Function<Trade, ProgressListener> listeners) {
    Batch copy = new Batch(saltus, trades, threads, elsewhere);
    copy.crossCheck = crossCheck;
    copy.progress = listeners;
    return copy;
  }

  /**
   * Prices the trades. Both consumers are called on this thread.
   *
   * @param totals gets each book's total after its last trade, unless all of them failed
   */
  public void run(Consumer<Outcome> outcomes, Consumer<Total> totals) {
    Ledger ledger = new Ledger(outcomes, totals);
    if (threads == 1 || trades.size() == 1) {
      forEachTask(task -> ledger.add(task.get()));
      return;
    }
    ExecutorService pool = DaemonPool.of("saltus-trades", threads);
    try {
      Deque<Future<Outcome>> pending = new ArrayDeque<>();
      forEachTask(
          task -> {
            pending.add(pool.submit(task::get));
            while (pending.size() > LOOKAHEAD || (!pending.isEmpty() && pending.peek().isDone())) {
              ledger.add(await(pending.remove()));
            }
          });
      while (!pending.isEmpty()) {
        ledger.add(await(pending.remove()));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Outcome await(Future<Outcome> outcome) {
    try {
      return outcome.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new PricingException("the batch was interrupted", e);
    } catch (ExecutionException e) {
      throw new IllegalStateException("a trade's failure escaped its outcome", e);
    }
  }

  private void forEachTask(Consumer<Supplier<Outcome>> runner) {
    if (elsewhere.equals(JobExecutor.NONE)) {
      trades.forEach(trade -> runner.accept(() -> outcome(trade, null)));
      return;
    }
    for (List<Trade> part : Lists.partition(trades, elsewhere.batchSize())) {
      List<Optional<Job>> jobs = part.stream().map(Batch::validJob).toList();
      Iterator<Optional<Result>> results =
          elsewhere
              .price(jobs.stream().flatMap(Optional::stream).map(saltus::forExecutors).toList())
              .iterator();
      for (int i = 0; i < part.size(); i++) {
        Trade trade = part.get(i);
        Result known =
            jobs.get(i)
                .flatMap(job -> results.next().map(r -> JobRunner.label(job, r)))
                .orElse(null);
        runner.accept(() -> outcome(trade, known));
      }
    }
  }

  private static Optional<Job> validJob(Trade trade) {
    try {
      return Optional.of(trade.job());
    } catch (RuntimeException reportedWithItsOutcome) {
      return Optional.empty();
    }
  }

  private Outcome outcome(Trade trade, @Nullable Result known) {
    try {
      Result result = known == null ? saltus.price(trade.job(), progress.apply(trade)) : known;
      return new Outcome(
          trade, result, crossCheck ? saltus.check(trade.job(), result) : null, null);
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      return new Outcome(trade, null, null, Failure.of(e));
    }
  }

  /** Passes outcomes on in order, and adds up the book that is open. */
  private final class Ledger {
    private final Consumer<Outcome> outcomes;
    private final Consumer<Total> totals;
    private @Nullable Total open;
    private int count;

    Ledger(Consumer<Outcome> outcomes, Consumer<Total> totals) {
      this.outcomes = outcomes;
      this.totals = totals;
    }

    void add(Outcome outcome) {
      outcomes.accept(outcome);
      count++;
      Optional<Trade.Book> book = outcome.trade().book();
      if (book.isEmpty()) {
        return;
      }
      Total total = (open == null ? Total.empty(book.get().name) : open).plus(outcome);
      boolean last = count == trades.size() || !trades.get(count).book().equals(book);
      open = last ? null : total;
      if (last && total.trades() > 0) {
        totals.accept(total);
      }
    }
  }
}
