package dev.saltus.cli.price;

import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Batch;
import dev.saltus.assembly.CrossCheck;
import dev.saltus.assembly.Failure;
import dev.saltus.assembly.Outcome;
import dev.saltus.assembly.Saltus;
import dev.saltus.cli.command.Environment;
import dev.saltus.cli.command.ExitCode;
import dev.saltus.cli.command.Progress;
import dev.saltus.cli.output.Format;
import dev.saltus.cli.output.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** One run of {@code price}: passes each outcome to the printers, and works out the exit code. */
final class PricingRun {
  private final Environment environment;
  private final Worklist work;
  private final List<Printer> printers;
  private final Format format;
  private final Progress progress;

  /** What waits until something other than bad input turns up; if nothing does, it is dropped. */
  private final List<Consumer<Printer>> waiting = new ArrayList<>();

  private final Set<String> errors = new HashSet<>();
  private final Set<String> fileWarnings = new HashSet<>();
  private int repeatedErrors;
  private boolean begun;
  private boolean incomplete;
  private boolean defect;
  private final AtomicInteger finished = new AtomicInteger();

  PricingRun(Environment environment, Worklist work, List<Printer> printers, Format format) {
    this.format = format;
    this.environment = environment;
    this.work = work;
    this.printers = printers;
    this.progress = Progress.start(environment, work.size() == 1 ? "paths" : "jobs");
  }

  int execute(Saltus saltus, boolean check) {
    try (progress) {
      if (work.size() > 1) {
        progress.update(0, work.size(), "");
      }
      for (Worklist.Part part : work.parts()) {
        price(saltus.batch(part.trades()), check);
        part.unreadable().ifPresent(failed -> progress.aside(() -> fail(failed, "")));
      }
    } catch (CancellationException nobodyIsReading) {
      incomplete = true;
    } finally {
      if (begun) {
        printers.forEach(Printer::end);
      }
    }
    if (repeatedErrors > 0) {
      environment.error(Text.counted(repeatedErrors, "more job") + " failed in the same way");
    }
    if (defect) {
      return ExitCode.DEFECT;
    }
    return !begun ? ExitCode.BAD_INPUT : incomplete ? ExitCode.INCOMPLETE : ExitCode.DONE;
  }

  private void price(Batch batch, boolean check) {
    (check ? batch.withCrossCheck() : batch)
        .withProgress(trade -> this::showPaths)
        .run(
            outcome -> {
              progress.aside(() -> accept(outcome));
              progress.update(finished.incrementAndGet(), work.size(), "");
            },
            total -> progress.aside(() -> print(printer -> printer.total(total))));
  }

  private void showPaths(long done, long planned) {
    if (work.size() == 1) {
      progress.update(done, planned, "");
    } else {
      progress.update(finished.get(), work.size(), Text.counted(done, "path"));
    }
  }

  private void accept(Outcome outcome) {
    Failure failure = outcome.failure().orElse(null);
    if (failure == null || failure.kind() != Failure.Kind.INPUT) {
      begin();
    }
    String prefix = work.size() == 1 ? "" : outcome.name() + ": ";
    if (failure == null) {
      Result result = outcome.result().orElseThrow();
      succeed(new PricedTrade(outcome.name(), outcome.trade(), result, outcome.check()), prefix);
      return;
    }
    fail(new FailedTrade(outcome.name(), failure.message()), prefix);
    if (failure.kind() == Failure.Kind.DEFECT && !defect) {
      defect = true;
      environment.defect(failure.trace());
    }
  }

  private void succeed(PricedTrade priced, String prefix) {
    print(printer -> printer.priced(priced));
    for (String warning : priced.result().warnings()) {
      if (fileWarnings.contains(warning)) {
        continue;
      }
      boolean ofFile = priced.trade().job().fileWarnings().contains(warning);
      if (ofFile) {
        fileWarnings.add(warning);
      }
      environment.warn(ofFile ? warning : prefix + warning);
    }
    incomplete |= !priced.result().reachedTolerance();
    if (priced.check().isPresent()) {
      CrossCheck check = priced.check().get();
      if (check.opinions().isEmpty()) {
        environment.warn(prefix + "no other method gave an opinion, so this job is not checked");
      } else if (!check.agrees()) {
        incomplete = true;
        environment.error(prefix + "the methods disagree by more than their errors allow");
      }
    }
  }

  private void fail(FailedTrade failed, String prefix) {
    incomplete = true;
    print(printer -> printer.failed(failed));
    if (errors.add(failed.error())) {
      environment.error(prefix + failed.error());
    } else {
      repeatedErrors++;
    }
  }

  private void begin() {
    if (!begun) {
      begun = true;
      if (format == Format.JSON) {
        progress.makeWayForOutput();
      }
      print(Printer::begin);
      waiting.forEach(this::print);
      waiting.clear();
    }
  }

  private void print(Consumer<Printer> step) {
    if (!begun) {
      waiting.add(step);
      return;
    }
    printers.forEach(step);
    if (environment.out().checkError()) { // This also flushes.
      throw new CancellationException();
    }
  }
}
