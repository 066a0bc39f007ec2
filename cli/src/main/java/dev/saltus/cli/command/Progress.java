package dev.saltus.cli.command;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on standard error. It appears only on a terminal and after a second, so a short
 * run loads none of its classes. Any thread may update it.
 */
public final class Progress implements AutoCloseable {
  private static final Duration DELAY = Duration.ofSeconds(1);
  private static final int WIDTH = 78;
  private static final int REDRAW_MILLIS = 200;

  /** The size of work whose size is not known, for which the bar only shows that it goes on. */
  private static final long UNKNOWN = -1;

  private final PrintWriter err;
  private final String unit;
  private long done;
  private long planned = UNKNOWN;
  private @Nullable ProgressBar bar;
  private boolean drawn;
  private boolean closed;

  private Progress(PrintWriter err, String unit) {
    this.err = err;
    this.unit = unit;
  }

  /** Starts the clock for work that is counted in a unit, such as "paths". */
  public static Progress start(Environment environment, String unit) {
    Progress progress = new Progress(environment.err(), unit);
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    if (Boolean.getBoolean("saltus.progress")) {
      CompletableFuture.delayedExecutor(DELAY.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
          .execute(progress::show);
    }
    return progress;
  }

  /** Reports how much is done, with a note that may be empty. */
  public synchronized void update(long nowDone, long nowPlanned, String note) {
    done = nowDone;
    planned = Math.max(nowDone, nowPlanned);
    if (bar != null) {
      bar.maxHint(planned).stepTo(done).setExtraMessage(note);
    }
  }

  private synchronized void show() {
    if (!closed) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(unit)
              .setInitialMax(planned)
              .startsFrom(done, DELAY)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .hideEta()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
  }

  /** Prints something with the bar out of its way. */
  public synchronized void aside(Runnable printing) {
    erase();
    printing.run();
  }

  private synchronized void draw(String line) {
    if (!closed) {
      err.print("\r" + line);
      err.flush();
      drawn = true;
    }
  }

  private void erase() {
    if (drawn) {
      err.print("\r" + " ".repeat(WIDTH) + "\r");
      err.flush();
      drawn = false;
    }
  }

  @Override
  public void close() {
    ProgressBar shown;
    synchronized (this) {
      closed = true;
      erase();
      shown = bar;
    }
    // Closing waits for the thread that draws, so it must not hold the lock.
    if (shown != null) {
      shown.close();
    }
  }
}
