package dev.saltus.assembly.internal.binding;

import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendars;
import com.opengamma.strata.basics.date.ImmutableHolidayCalendar;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.StubConvention;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.NameMatcher;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The days on which a {@link DateRule} may fall, from Strata's calendars and schedules. No other
 * class names Strata, so a job without a rule never loads it.
 */
final class BusinessCalendar {
  private static final String KEY = "calendar";

  /** The calendar with no holidays but Saturdays and Sundays. */
  private static final String WEEKENDS = "weekends";

  /** Single closures that Strata 2.12.73 lacks, as the Python package holidays 0.105 lists them. */
  private static final Map<String, List<String>> MISSING_CLOSURES =
      Map.of(
          // The first of the two days of Hurricane Sandy.
          "NYSE",
          List.of("2012-10-29"),
          // Elections, and a holiday by decree.
          "ZAJO",
          List.of("2019-05-08", "2021-11-01", "2023-12-15", "2024-05-29", "2026-11-04"));

  // Every calendar's years lie between these.
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 2200;

  private final HolidayCalendar days;

  /**
   * Joins calendars, so that a day is closed if any has it closed. With none, every day is open.
   *
   * @param names of calendars, each of which may be several joined by +
   * @param first the first day that must be known, and {@code last} the last
   */
  BusinessCalendar(List<Node> names, List<LocalDate> holidays, LocalDate first, LocalDate last) {
    HolidayCalendar joined = HolidayCalendars.NO_HOLIDAYS;
    List<LocalDate> closed = new ArrayList<>(holidays);
    for (Node node : names) {
      for (String typed : NodeValues.text(KEY, node).split("\\+", -1)) {
        String name = name(typed.strip(), node);
        boolean weekends = name.equals(WEEKENDS);
        HolidayCalendar calendar = weekends ? HolidayCalendars.SAT_SUN : HolidayCalendars.of(name);
        if (!weekends) {
          checkCovers(calendar, first.getYear(), node);
          checkCovers(calendar, last.getYear(), node);
        }
        joined = joined.combinedWith(calendar);
        MISSING_CLOSURES
            .getOrDefault(name, List.of())
            .forEach(day -> closed.add(LocalDate.parse(day)));
      }
    }
    this.days =
        joined.combinedWith(
            ImmutableHolidayCalendar.of(HolidayCalendarId.of("holidays"), closed, List.of()));
  }

  private static String name(String typed, Node node) {
    List<String> names =
        Stream.concat(
                HolidayCalendars.extendedEnum().lookupAllNormalized().values().stream()
                    .filter(ImmutableHolidayCalendar.class::isInstance)
                    .map(HolidayCalendar::getName)
                    .sorted(),
                Stream.of(WEEKENDS))
            .toList();
    return NameMatcher.match(typed, names)
        .orElseThrow(
            () ->
                node.place()
                    .error(
                        KEY,
                        "unknown calendar "
                            + Excerpts.quoted(typed)
                            + "; expected one of "
                            + String.join(", ", names)));
  }

  /** Outside its years a calendar of Strata's has only weekends, and does not say so. */
  private static void checkCovers(HolidayCalendar calendar, int year, Node node) {
    if (!hasHolidaysIn(calendar, year)) {
      int[] years =
          IntStream.range(FIRST_YEAR, LAST_YEAR)
              .filter(each -> hasHolidaysIn(calendar, each))
              .toArray();
      throw node.place()
          .error(
              KEY,
              "the calendar "
                  + calendar.getName()
                  + " covers the years "
                  + years[0]
                  + " to "
                  + years[years.length - 1]
                  + ", got a date in "
                  + year
                  + "; take the calendar "
                  + WEEKENDS
                  + " and list the holidays");
    }
  }

  private static boolean hasHolidaysIn(HolidayCalendar calendar, int year) {
    return year >= FIRST_YEAR
        && year < LAST_YEAR
        && calendar
            .holidays(LocalDate.ofYearDay(year, 1), LocalDate.ofYearDay(year + 1, 1))
            .anyMatch(HolidayCalendars.SAT_SUN::isBusinessDay);
  }

  /** Returns every n-th business day after one day, up to and with another. */
  List<LocalDate> businessDays(LocalDate from, LocalDate to, int n) {
    return Stream.iterate(days.shift(from, n), day -> !day.isAfter(to), day -> days.shift(day, n))
        .toList();
  }

  /**
   * Returns the ends of the periods from one day on, unmoved. The last one ends on the other day.
   *
   * @param joinsStub whether a last period of less than a week is joined to the one before it
   */
  static List<LocalDate> periodEnds(
      LocalDate from, LocalDate to, Period period, boolean joinsStub) {
    List<LocalDate> days =
        PeriodicSchedule.of(
                from,
                to,
                Frequency.of(period),
                BusinessDayAdjustment.NONE,
                joinsStub ? StubConvention.SMART_FINAL : StubConvention.SHORT_FINAL,
                false)
            .createUnadjustedDates();
    return days.subList(1, days.size());
  }

  /** Returns the day to which a convention moves a day, which stays if it is a business day. */
  LocalDate roll(LocalDate day, DateRule.Roll roll) {
    BusinessDayConvention convention =
        switch (roll) {
          case FOLLOWING -> BusinessDayConventions.FOLLOWING;
          case MODIFIED_FOLLOWING -> BusinessDayConventions.MODIFIED_FOLLOWING;
          case PRECEDING -> BusinessDayConventions.PRECEDING;
          case MODIFIED_PRECEDING -> BusinessDayConventions.MODIFIED_PRECEDING;
          case NONE -> BusinessDayConventions.NO_ADJUST;
        };
    return convention.adjust(day, days);
  }
}
