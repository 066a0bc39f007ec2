package dev.saltus.benchmarks.validation;

import dev.saltus.assembly.Saltus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Prices random desk trades, compares every number with an independent opinion, and prints a report
 * in Markdown. It exits with 1 if the report's verdict is a failure.
 *
 * <p>Arguments, all optional: the number of trades, the seed, and the number of the first trade.
 */
public final class Validator {
  /** A trade with a number further off than this many errors is listed and kept. */
  static final double NOTABLE = 3;

  private static final int DEFAULT_TRADES = 5000;
  private static final int PROGRESS_EVERY = 50;

  private Validator() {}

  /** Runs the validation. */
  public static void main(String[] args) throws IOException {
    if (args.length > 3
        || !Arrays.stream(args).allMatch(arg -> arg.matches("\\d{1,9}"))
        || (args.length > 0 && Integer.parseInt(args[0]) == 0)) {
      System.err.println(
          "usage: validate [TRADES [SEED [FIRST]]], with whole numbers below 10^9 and TRADES above 0");
      System.exit(2);
    }
    int trades = args.length > 0 ? Integer.parseInt(args[0]) : DEFAULT_TRADES;
    int seed =
        args.length > 1 ? Integer.parseInt(args[1]) : new SecureRandom().nextInt(1_000_000_000);
    int first = args.length > 2 ? Integer.parseInt(args[2]) : 1;
    Path folder =
        Files.createDirectories(
            Path.of("benchmarks", "target", "validation", Integer.toString(seed)));
    System.out.printf(
        Locale.ROOT,
        "# Validation of trades %d to %d from seed %d%n%nJob files are in %s. `benchmarks/run validate 1 %d N` repeats trade N.%n",
        first,
        first + trades - 1,
        seed,
        folder,
        seed);
    AtomicInteger done = new AtomicInteger();
    Consumer<TradeOutcome> progress =
        outcome -> {
          if (trades == 1
              || outcome.crash().isPresent()
              || !outcome.warnings().isEmpty()
              || outcome.errorsOff() > NOTABLE) {
            keep(folder, outcome);
          }
          outcome
              .crash()
              .ifPresent(crash -> System.err.println(outcome.trade().name() + ": " + crash));
          outcome
              .silentlyWrong()
              .forEach(
                  wrong -> System.err.println(outcome.trade().name() + ": " + wrong.describe()));
          int count = done.incrementAndGet();
          if (count % PROGRESS_EVERY == 0) {
            System.err.println(count + " of " + trades + " trades");
          }
        };
    ValidationReport report = new ValidationReport(run(seed, first, trades, progress));
    report.slowest().forEach(outcome -> keep(folder, outcome));
    System.out.print(report.markdown());
    System.exit(report.passes() ? 0 : 1);
  }

  /** Validates trades on all cores, one thread each, and returns their outcomes in order. */
  static List<TradeOutcome> run(long seed, int first, int trades, Consumer<TradeOutcome> progress) {
    Saltus saltus = Saltus.builder().threads(1).build();
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<CompletableFuture<TradeOutcome>> outcomes = new ArrayList<>();
      for (int index = first; index < first + trades; index++) {
        DeskTrade trade = TradeDraws.draw(seed, index);
        outcomes.add(
            CompletableFuture.supplyAsync(
                () -> {
                  TradeOutcome outcome = TradeOutcome.of(saltus, trade);
                  progress.accept(outcome);
                  return outcome;
                },
                pool));
      }
      return outcomes.stream().map(CompletableFuture::join).toList();
    } finally {
      pool.shutdownNow();
    }
  }

  private static void keep(Path folder, TradeOutcome outcome) {
    try {
      Files.writeString(folder.resolve(outcome.trade().name() + ".yaml"), outcome.jobFile());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
