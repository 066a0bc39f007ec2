package dev.saltus.cli.command;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on standard error. It appears only on a terminal and after a second, and is wiped
 * when the work ends or the process is interrupted. Any thread may update it.
 */
public final class Progress implements AutoCloseable {
  private static final long DELAY_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 200;
  private static final int BAR_WIDTH = 20;

  /** A line that wrapped could not be drawn over. */
  private static final int MAX_WIDTH = 76;

  /** The terminal echoes "^C" after the bar. */
  private static final int ECHO_WIDTH = 2;

  private final PrintWriter err;
  private final String unit;
  private final ReentrantLock screen = new ReentrantLock();
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile Count count = new Count(0, 0, "");
  private @Nullable Thread wiper;
  private int drawnWidth;

  /** How much is done; nothing is planned while the size of the work is unknown. */
  private record Count(long done, long planned, String note) {}

  private Progress(PrintWriter err, String unit) {
    this.err = err;
    this.unit = unit;
  }

  /** Starts the clock for work that is counted in a unit, such as "paths". */
  public static Progress start(Environment environment, String unit) {
    Progress progress = new Progress(environment.err(), unit);
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    if (Boolean.getBoolean("saltus.progress")) {
      progress.wiper = new Thread(progress::wipeAtExit, "saltus-progress-wiper");
      Runtime.getRuntime().addShutdownHook(progress.wiper);
      Thread painter = new Thread(progress::paint, "saltus-progress");
      painter.setDaemon(true);
      painter.start();
    }
    return progress;
  }

  /** Reports how much is done, with a note that may be empty. */
  public void update(long done, long planned, String note) {
    count = new Count(done, Math.max(done, planned), note);
  }

  /** Prints something with the bar out of its way. */
  public void aside(Runnable printing) {
    screen.lock();
    try {
      wipe();
      printing.run();
    } finally {
      screen.unlock();
    }
  }

  /**
   * Ends the bar if results go to the terminal too, for output that leaves lines unfinished, over
   * which it would draw.
   */
  public void makeWayForOutput() {
    if (Boolean.getBoolean("saltus.outputOnTerminal")) {
      aside(closed::countDown);
    }
  }

  private void paint() {
    long start = System.nanoTime();
    try {
      for (long wait = DELAY_MILLIS;
          !closed.await(wait, TimeUnit.MILLISECONDS);
          wait = REDRAW_MILLIS) {
        draw(line(count, TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start)));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private String line(Count now, long seconds) {
    String clock = String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    if (now.planned == 0) {
      return "working " + clock;
    }
    double share = (double) now.done / now.planned;
    int filled = (int) (share * BAR_WIDTH);
    String bar = "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled);
    String line =
        String.format(
            Locale.ROOT,
            "%3d%% [%s] %,d/%,d %s %s %s",
            (int) (100 * share),
            bar,
            now.done,
            now.planned,
            unit,
            clock,
            now.note);
    return line.substring(0, Math.min(line.length(), MAX_WIDTH)).stripTrailing();
  }

  private void draw(String line) {
    screen.lock();
    try {
      if (closed.getCount() > 0) {
        drawnWidth = Math.max(drawnWidth, line.length());
        err.print("\r" + line + " ".repeat(drawnWidth - line.length()));
        err.flush();
      }
    } finally {
      screen.unlock();
    }
  }

  private void wipe() {
    if (drawnWidth > 0) {
      err.print("\r" + " ".repeat(drawnWidth + ECHO_WIDTH) + "\r");
      err.flush();
      drawnWidth = 0;
    }
  }

  /** Whoever holds the screen for long is stuck on a full pipe, and has wiped the bar already. */
  private void wipeAtExit() {
    closed.countDown();
    try {
      if (screen.tryLock(REDRAW_MILLIS, TimeUnit.MILLISECONDS)) {
        try {
          wipe();
        } finally {
          screen.unlock();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    aside(closed::countDown);
    if (wiper != null) {
      try {
        Runtime.getRuntime().removeShutdownHook(wiper);
      } catch (IllegalStateException alreadyExiting) {
        // The hook runs, and finds nothing to wipe.
      }
    }
  }
}
