package dev.saltus.calibration.history;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What the dates of a history say of the length of its steps. */
final class DateSpacing {
  /** A market that never closes has a weekend every 7 rows; half as many still show it. */
  private static final int ROWS_A_WEEKEND = 15;

  /** Month ends and weekends move a monthly date by up to this many days. */
  private static final int MONTH_SLACK = 3;

  static final double TRADING_DAY = 1.0 / 250;

  static final double DAYS_A_YEAR = 365;

  /** The days that holidays may add to a step before it counts as a gap. */
  private static final int LONG_WEEKEND = 4;

  private final List<LocalDate> dates;
  private final long usual;

  /** Takes two or more rising dates. */
  DateSpacing(List<LocalDate> dates) {
    this.dates = dates;
    this.usual =
        IntStream.range(1, dates.size())
            .mapToLong(this::days)
            .sorted()
            .skip((dates.size() - 2) / 2)
            .findFirst()
            .orElseThrow();
  }

  /** Returns the usual step in years: a trading day, a calendar day, a week, or whole months. */
  double horizon() {
    if (usual == 1) {
      return hasWeekends(dates) ? 1 / DAYS_A_YEAR : TRADING_DAY;
    }
    if (usual == 7) {
      return 1.0 / 52;
    }
    long months = Math.round(usual * 12 / DAYS_A_YEAR);
    if (months > 0 && Math.abs(usual - months * DAYS_A_YEAR / 12) <= MONTH_SLACK) {
      return months / 12.0;
    }
    return IntStream.range(1, dates.size()).mapToLong(this::days).average().orElseThrow()
        / DAYS_A_YEAR;
  }

  /** Returns whether rows with these dates come from a market that trades every day. */
  static boolean hasWeekends(List<LocalDate> dates) {
    long sundays = dates.stream().filter(date -> date.getDayOfWeek() == DayOfWeek.SUNDAY).count();
    long saturdays =
        dates.stream().filter(date -> date.getDayOfWeek() == DayOfWeek.SATURDAY).count();
    return ROWS_A_WEEKEND * Math.min(sundays, saturdays) > dates.size();
  }

  /** Returns a sentence if some steps are much longer than holidays explain. */
  Optional<String> gaps() {
    List<Integer> gaps =
        IntStream.range(1, dates.size())
            .filter(i -> days(i) > 2 * usual + LONG_WEEKEND)
            .boxed()
            .toList();
    return gaps.stream()
        .max(Comparator.comparingLong(this::days))
        .map(i -> gap(dates.get(i - 1), dates.get(i), gaps.size()));
  }

  /** Returns the sentence on the longest of some gaps. */
  static String gap(Temporal from, Temporal to, int count) {
    return "No row lies between "
        + from
        + " and "
        + to
        + (count > 1 ? ", the longest of " + count + " gaps" : "")
        + "; the return across a gap counts as one step.";
  }

  private long days(int i) {
    return dates.get(i).toEpochDay() - dates.get(i - 1).toEpochDay();
  }
}
