package dev.saltus.formats.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column of a time series: dates with their times of day, or months, or years. */
final class MomentColumn {
  private static final String YEAR = "(?<year>(?:1[7-9]|2[01])\\d\\d)";
  private static final String MONTH = "(?<month>0?[1-9]|1[0-2])";
  private static final Pattern WHOLE_YEAR = Pattern.compile(YEAR);
  private static final List<Pattern> MONTHS =
      List.of(
          Pattern.compile(YEAR + "\\.?(?<month>0[1-9]|1[0-2])"),
          Pattern.compile(YEAR + "(?:[-/:]|[- ]?m)" + MONTH),
          Pattern.compile(MONTH + "[-/]" + YEAR),
          Pattern.compile("(?<month>0[1-9]|1[0-2])\\." + YEAR));
  private static final Pattern NAMED_MONTH = Pattern.compile("([a-z]{3,9})\\.?[-, ]{1,2}" + YEAR);
  private static final Pattern QUARTER = Pattern.compile(YEAR + "[-: ]?q([1-4])");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<![\\d:])(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
              + " ?(?:(?<half>[ap])\\.?m\\.?)? ?(?:utc|gmt)?(?<offset>[-+]\\d\\d(?::?\\d\\d)?)?");

  /** 930, 0930, 93000 or 093000, by how many digits the column's longest has. */
  private static final Pattern CLOCK_DIGITS = Pattern.compile("\\d{1,6}");

  private static final Pattern COMPACT_WITH_CLOCK =
      Pattern.compile("(\\d{8})(?:t|[-;, ] *)(\\d\\d:?\\d\\d.*)");
  private static final Pattern DIGITS_ALONE = Pattern.compile(YEAR + "\\d{4}(?:\\d\\d){1,3}");
  private static final Pattern FRACTIONAL = Pattern.compile("(\\d{4,10})[.,](\\d{1,20})");
  private static final int DATE_DIGITS = 8;
  private static final int SERIAL_DIGITS = 5;
  private static final int CLOCK_LENGTH = 6;
  private static final double SECONDS_A_DAY = 86_400;

  private MomentColumn() {}

  /** Returns the moment of each line that has one. */
  static Map<Integer, Moment> read(Table table, Column column) {
    // 202401020930 is also a Unix time, but a whole column of those does not spell the calendar.
    List<String> counts =
        table.rows().stream()
            .map(row -> row.cell(column.index()))
            .filter(
                cell -> cell.length() > DATE_DIGITS && cell.chars().allMatch(Character::isDigit))
            .toList();
    boolean spelled =
        2 * counts.stream().filter(cell -> inDigits(cell).isPresent()).count() > counts.size();
    Map<Integer, Moment> moments = new HashMap<>();
    for (Row row : table.rows()) {
      String cell = plain(row.cell(column.index()));
      Optional<Moment> moment =
          column.isDate(row)
              ? column
                  .date(row)
                  .flatMap(
                      date ->
                          cell.contains(":")
                              ? at(date, cell)
                              : Optional.of(Moment.of(date.atStartOfDay())))
              : period(cell)
                  .or(() -> compactWithClock(cell))
                  .or(() -> spelled ? inDigits(cell) : counted(cell));
      moment.ifPresent(found -> moments.put(row.line(), found));
    }
    return moments;
  }

  /** Returns whether a cell is a time of day alone, such as 9:30. */
  static boolean isClock(String cell) {
    return CLOCK.matcher(plain(cell)).lookingAt();
  }

  /** Returns a date at the time of day in a cell, which has so many digits if it has no colon. */
  static Optional<Moment> at(LocalDate date, String cell, int digits) {
    if (digits > CLOCK_LENGTH || !CLOCK_DIGITS.matcher(cell).matches()) {
      return at(date, plain(cell));
    }
    int width = digits + digits % 2;
    String padded = "0".repeat(width - cell.length()) + cell + "0".repeat(CLOCK_LENGTH - width);
    return at(
        date, padded.substring(0, 2) + ":" + padded.substring(2, 4) + ":" + padded.substring(4));
  }

  private static Optional<Moment> at(LocalDate date, String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.find()) {
      return Optional.empty();
    }
    int hour = Integer.parseInt(clock.group("hour"));
    String half = clock.group("half");
    String fraction = Objects.requireNonNullElse(clock.group("fraction"), "") + "000000000";
    try {
      LocalTime time =
          LocalTime.of(
              half == null ? hour % 24 : hour % 12 + (half.equals("p") ? 12 : 0),
              Integer.parseInt(clock.group("minute")),
              Integer.parseInt(Objects.requireNonNullElse(clock.group("second"), "0")),
              Integer.parseInt(fraction.substring(0, 9)));
      ZoneOffset offset = ZoneOffset.of(Objects.requireNonNullElse(clock.group("offset"), "Z"));
      // 24:00 ends the day.
      return hour > 24
          ? Optional.empty()
          : Optional.of(new Moment(date.plusDays(hour / 24).atTime(time), offset, ChronoUnit.DAYS));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<Moment> period(String cell) {
    if (WHOLE_YEAR.matcher(cell).matches()) {
      return Optional.of(period(cell, 1, ChronoUnit.YEARS));
    }
    for (Pattern spelling : MONTHS) {
      Matcher month = spelling.matcher(cell);
      if (month.matches()) {
        return Optional.of(
            period(month.group("year"), Integer.parseInt(month.group("month")), ChronoUnit.MONTHS));
      }
    }
    Matcher quarter = QUARTER.matcher(cell);
    if (quarter.matches()) {
      return Optional.of(
          period(
              quarter.group("year"),
              3 * Integer.parseInt(quarter.group(2)) - 2,
              ChronoUnit.MONTHS));
    }
    Matcher named = NAMED_MONTH.matcher(cell);
    return named.matches()
        ? DateText.of("1 " + named.group(1) + " " + named.group("year"))
            .flatMap(DateText::certain)
            .map(day -> period(named.group("year"), day.getMonthValue(), ChronoUnit.MONTHS))
        : Optional.empty();
  }

  private static Moment period(String year, int month, ChronoUnit precision) {
    return new Moment(
        LocalDate.of(Integer.parseInt(year), month, 1).atStartOfDay(), ZoneOffset.UTC, precision);
  }

  /** Reads 20240102 09:30:00 or 20240102T093000. */
  private static Optional<Moment> compactWithClock(String cell) {
    Matcher match =
        COMPACT_WITH_CLOCK.matcher(
            cell.endsWith("z") ? cell.substring(0, cell.length() - 1) : cell);
    return match.matches() ? compact(match.group(1), match.group(2)) : Optional.empty();
  }

  /** Reads 2024010209, 202401020930 or 20240102093000. */
  private static Optional<Moment> inDigits(String cell) {
    return DIGITS_ALONE.matcher(cell).matches()
        ? compact(cell.substring(0, DATE_DIGITS), cell.substring(DATE_DIGITS))
        : Optional.empty();
  }

  private static Optional<Moment> compact(String date, String clock) {
    return DateColumn.compact(date).flatMap(day -> at(day, clock, clock.length()));
  }

  /** Reads a count of days or seconds, whose fraction is a part of one. */
  private static Optional<Moment> counted(String cell) {
    Matcher match = FRACTIONAL.matcher(cell);
    if (!match.matches() || match.group(1).length() == DATE_DIGITS) {
      return DateColumn.counted(cell).map(Moment::of);
    }
    double fraction = Double.parseDouble("0." + match.group(2));
    Duration part =
        match.group(1).length() <= SERIAL_DIGITS
            ? Duration.ofSeconds(Math.round(fraction * SECONDS_A_DAY))
            : Duration.ofNanos(Math.round(fraction * 1e9));
    return DateColumn.counted(match.group(1)).map(whole -> Moment.of(whole.plus(part)));
  }

  private static String plain(String cell) {
    return CellText.ascii(cell).toLowerCase(Locale.ROOT);
  }
}
