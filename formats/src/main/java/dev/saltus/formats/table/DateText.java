package dev.saltus.formats.table;

import dev.saltus.formats.table.Conventions.DateOrder;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell that looks like a date: three numbers, and the orders in which they might stand. A time of
 * day after them is left out.
 *
 * @param orders those that its spelling allows, whether or not they give a day of the calendar
 * @param shortYear whether the year lacks its century
 * @param separator the character between the numbers, or a space
 */
record DateText(
    int first, int second, int third, Set<DateOrder> orders, boolean shortYear, char separator) {
  /** The last year that two digits stand for, as in POSIX. */
  static final int LAST_SHORT_YEAR = 2068;

  private static final int MAX_LENGTH = 200;
  private static final String MONTH =
      "(?<month>jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
          + "|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\\.?";
  private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
  private static final String YEAR = "'?(?<year>\\d{4}|\\d{2})";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +)?";
  private static final String TIME = "(?:(?:t|,? +(?:@ |at )?)\\d{1,2}:\\d\\d.*| \\([a-z]\\))?";
  private static final List<String> SPELLINGS =
      List.of(
          "(\\d{4}|\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{1,2})\\.?",
          DAY + "[-/. ]{0,2}" + MONTH + "[-/, ]{0,2}" + YEAR,
          MONTH + "[-/ ]" + DAY + "[-/, ]{1,2}" + YEAR,
          "(?<year>\\d{4})[-/ ]" + MONTH + "[-/ ]" + DAY);
  private static final List<Pattern> WHOLE =
      SPELLINGS.stream().map(date -> Pattern.compile(WEEKDAY + date + TIME)).toList();
  private static final List<Pattern> EMBEDDED =
      SPELLINGS.stream().map(date -> Pattern.compile("(?<![\\w.])" + date + "(?![\\d:])")).toList();

  /** Reads a cell that holds a date and nothing else. */
  static Optional<DateText> of(String cell) {
    return match(cell, WHOLE, Matcher::matches);
  }

  /** Finds a date among other words. */
  static Optional<DateText> search(String text) {
    return match(text, EMBEDDED, Matcher::find);
  }

  /** Returns the part of a text that {@link #search} takes for a date, in lower case. */
  static Optional<String> excerpt(String text) {
    String start = text.substring(0, Math.min(text.length(), MAX_LENGTH));
    String plain = CellText.ascii(start).toLowerCase(Locale.ROOT);
    return EMBEDDED.stream()
        .map(pattern -> pattern.matcher(plain))
        .filter(Matcher::find)
        .map(Matcher::group)
        .filter(date -> of(date).isPresent())
        .findFirst();
  }

  private static Optional<DateText> match(
      String text, List<Pattern> patterns, Predicate<Matcher> test) {
    if (text.length() <= MAX_LENGTH) {
      String plain = CellText.ascii(text).toLowerCase(Locale.ROOT);
      for (int i = 0; i < patterns.size(); i++) {
        Matcher match = patterns.get(i).matcher(plain);
        if (test.test(match)) {
          return i == 0 ? numeric(match) : Optional.of(named(match));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<DateText> numeric(Matcher match) {
    String first = match.group(1);
    String third = match.group(4);
    Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    if (first.length() >= 2 && third.length() <= 2) {
      orders.add(DateOrder.YMD);
    }
    if (third.length() >= 2 && first.length() <= 2) {
      orders.addAll(List.of(DateOrder.DMY, DateOrder.MDY));
    }
    return Optional.of(
            new DateText(
                Integer.parseInt(first),
                Integer.parseInt(match.group(3)),
                Integer.parseInt(third),
                orders,
                first.length() < 4 && third.length() < 4,
                match.group(2).charAt(0)))
        .filter(date -> !orders.isEmpty());
  }

  private static DateText named(Matcher match) {
    String name = match.group("month").toUpperCase(Locale.ROOT);
    Month month =
        Arrays.stream(Month.values())
            .filter(candidate -> candidate.name().startsWith(name))
            .findFirst()
            .orElseThrow();
    String year = match.group("year");
    return new DateText(
        Integer.parseInt(year),
        month.getValue(),
        Integer.parseInt(match.group("day")),
        Set.of(DateOrder.YMD),
        year.length() < 4,
        ' ');
  }

  /** Returns whether the spelling leaves a choice of order. */
  boolean isOpen() {
    return orders.size() > 1;
  }

  /** Returns the day under an order, which counts only if the spelling leaves a choice. */
  Optional<LocalDate> under(DateOrder order) {
    DateOrder used = isOpen() ? order : orders.iterator().next();
    if (!orders.contains(used)) {
      return Optional.empty();
    }
    return switch (used) {
      case DMY -> day(third, second, first);
      case MDY -> day(third, first, second);
      case YMD -> day(first, second, third);
    };
  }

  /** Returns the day, if all orders that give one give the same. */
  Optional<LocalDate> certain() {
    List<LocalDate> days =
        orders.stream().flatMap(order -> under(order).stream()).distinct().toList();
    return days.size() == 1 ? Optional.of(days.get(0)) : Optional.empty();
  }

  private Optional<LocalDate> day(int year, int month, int day) {
    int century = 2000 + year > LAST_SHORT_YEAR ? 1900 : 2000;
    int full = shortYear ? century + year : year;
    return month >= 1 && month <= 12 && YearMonth.of(full, month).isValidDay(day)
        ? Optional.of(LocalDate.of(full, month, day))
        : Optional.empty();
  }
}
