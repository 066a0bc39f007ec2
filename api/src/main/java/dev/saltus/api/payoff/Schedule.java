package dev.saltus.api.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** When a contract looks at prices, and when it pays at the latest. Times are years from today. */
public final class Schedule {
  /** The most dates that a contract may have. */
  public static final int MAX_DATES = 100_000;

  private final double maturity;
  private final double[] times;

  private Schedule(double maturity, double[] times) {
    this.maturity = Checks.nonNegative("maturity", maturity);
    Range.closed(0, MAX_DATES).check("dates", times.length);
    for (int k = 0; k < times.length; k++) {
      double time = times[k];
      Checks.require(time >= 0, "dates", time, "not lie before today");
      if (time > maturity) {
        String rule = "not lie after the maturity " + Checks.text(maturity);
        Checks.require(false, "dates", time, rule);
      }
      if (k > 0 && time <= times[k - 1]) {
        String found = Checks.text(time) + " after " + Checks.text(times[k - 1]);
        Checks.require(false, "dates", found, "increase without repeats");
      }
    }
    this.times = times;
  }

  /**
   * Returns the schedule with these increasing dates, none after the maturity; there may be none.
   */
  public static Schedule of(double maturity, double... times) {
    return new Schedule(maturity, times.clone());
  }

  /** Returns the schedule whose only date is the maturity. */
  public static Schedule at(double maturity) {
    return of(maturity, maturity);
  }

  /** Returns the dates T/n, 2T/n, ..., T; at a maturity of 0 they are all one date, today. */
  public static Schedule even(double maturity, int count) {
    Range.closed(0, MAX_DATES).check("dates", count);
    double[] times = new double[maturity == 0 ? Math.min(count, 1) : count];
    Arrays.setAll(times, k -> k == times.length - 1 ? maturity : maturity * (k + 1) / count);
    return new Schedule(maturity, times);
  }

  /** Returns the time of the final payment. */
  public double maturity() {
    return maturity;
  }

  /** Returns the number of dates. */
  public int size() {
    return times.length;
  }

  /** Returns the time of a date, counted from 0. */
  public double time(int date) {
    return times[date];
  }

  /** Returns the years to a date from the one before it, or from today. */
  public double step(int date) {
    return times[date] - (date == 0 ? 0 : times[date - 1]);
  }

  /** Returns a copy of all the times. */
  public double[] times() {
    return times.clone();
  }

  /** Returns the schedule as seen {@code elapsed} years later. A date of today stays today. */
  public Schedule after(double elapsed) {
    return new Schedule(
        maturity == 0 ? 0 : maturity - elapsed,
        Arrays.stream(times).map(time -> time == 0 ? 0 : time - elapsed).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule schedule
        && maturity == schedule.maturity
        && Arrays.equals(times, schedule.times);
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(maturity + 0.0) + Arrays.hashCode(times);
  }

  @Override
  public String toString() {
    return times.length + " dates up to " + Checks.text(maturity);
  }
}
