package dev.saltus.cli.command;

import java.io.PrintWriter;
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
  private static final long DELAY_NANOS = 1_000_000_000;
  private static final int WIDTH = 78;
  private static final int REDRAW_MILLIS = 200;

  private final PrintWriter err;
  private final String unit;
  private final boolean wanted;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private boolean drawn;
  private boolean closed;

  /** Starts the clock for work that is counted in a unit, such as "paths". */
  public Progress(Environment environment, String unit) {
    this.err = environment.err();
    this.unit = unit;
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    this.wanted = Boolean.getBoolean("saltus.progress");
  }

  /** Reports how much is done, with a note that may be empty. */
  public synchronized void update(long done, long planned, String note) {
    if (!wanted || closed || System.nanoTime() - start < DELAY_NANOS) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(unit)
              .setInitialMax(planned)
              .startsFrom(done, java.time.Duration.ofNanos(System.nanoTime() - start))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .hideEta()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.maxHint(Math.max(done, planned)).stepTo(done).setExtraMessage(note);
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
