package dev.saltus.api.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** When a contract looks at prices, and when it pays at the latest. Times are years from today. */
public final class Schedule {
  /** The most dates that a contract may have. */
  public static final int MAX_DATES = 100_000;

  private final double maturity;
  private final double[] times;

  /** The number of days, for each date that stands for more than one. */
  private final Map<Integer, Integer> sharedDates;

  private final boolean listsToday;

  private Schedule(double maturity, double[] times) {
    this(maturity, times, Map.of(), true);
  }

  private Schedule(
      double maturity, double[] times, Map<Integer, Integer> sharedDates, boolean zeroIsToday) {
    this.sharedDates = sharedDates;
    this.listsToday = zeroIsToday && times.length > 0 && times[0] == 0;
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

  /**
   * Returns the schedule of distinct calendar days, some of which may have one time, as the 30th
   * and the 31st do under 30/360. Those become one date.
   *
   * @param startsToday whether the first day is today, and not merely at time 0
   * @param times of the days, never falling
   */
  public static Schedule ofDays(double maturity, boolean startsToday, double... times) {
    double[] distinct = new double[times.length];
    Map<Integer, Integer> shared = new HashMap<>();
    int size = 0;
    for (double time : times) {
      if (size > 0 && time == distinct[size - 1]) {
        shared.put(size - 1, shared.getOrDefault(size - 1, 1) + 1);
      } else {
        distinct[size++] = time;
      }
    }
    return new Schedule(maturity, Arrays.copyOf(distinct, size), Map.copyOf(shared), startsToday);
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

  /** Returns how many calendar days a date stands for: 1, unless {@link #ofDays} joined several. */
  public int daysOn(int date) {
    return sharedDates.getOrDefault(date, 1);
  }

  /** Returns how many calendar days all the dates stand for. */
  public int totalDays() {
    return times.length + sharedDates.values().stream().mapToInt(days -> days - 1).sum();
  }

  /** Returns whether today is among the days. */
  public boolean listsToday() {
    return listsToday;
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
        Arrays.stream(times).map(time -> time == 0 ? 0 : time - elapsed).toArray(),
        sharedDates,
        listsToday);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule schedule
        && maturity == schedule.maturity
        && Arrays.equals(times, schedule.times)
        && sharedDates.equals(schedule.sharedDates)
        && listsToday == schedule.listsToday;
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
