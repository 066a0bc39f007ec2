package dev.saltus.formats.table;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.table.Conventions.DateOrder;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads all the dates of a column under one order of day, month and year. */
final class DateColumn {
  private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
  private static final int FIRST_SERIAL = 3_000;
  private static final int LAST_SERIAL = 80_000;

  private static final int ROWS_SAMPLED = 500;
  private static final Pattern COUNT = Pattern.compile("(\\d{4,19})(?:[.,]0+)?");

  private DateColumn() {}

  /** Returns the date of each line that has one. */
  static Map<Integer, LocalDate> read(Table table, Column column) {
    DateOrder order = order(table, column);
    Map<Integer, LocalDate> dates = new HashMap<>();
    Map<Integer, LocalDate> shortDates = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      String cell = row.cell(column.index());
      Optional<DateText> text = DateText.of(cell);
      Map<Integer, LocalDate> into =
          text.isPresent() && text.get().shortYear() ? shortDates : dates;
      (text.isPresent() ? text.get().under(order) : counted(cell).map(LocalDateTime::toLocalDate))
          .ifPresent(date -> into.put(row.line(), date));
    }
    settleCenturies(shortDates);
    dates.putAll(shortDates);
    return dates;
  }

  /** Returns the dates that need no order, for a column whose order is in doubt. */
  static Map<Integer, LocalDate> readCertain(Table table, Column column) {
    Map<Integer, LocalDate> dates = new HashMap<>();
    for (Row row : table.rows()) {
      String cell = row.cell(column.index());
      DateText.of(cell)
          .filter(text -> !text.isOpen())
          .flatMap(DateText::certain)
          .or(() -> counted(cell).map(LocalDateTime::toLocalDate))
          .ifPresent(date -> dates.put(row.line(), date));
    }
    return dates;
  }

  /** Reads 20240131, a spreadsheet's serial number, or Unix time in seconds down to nanoseconds. */
  static Optional<LocalDateTime> counted(String cell) {
    Matcher match = COUNT.matcher(cell);
    if (!match.matches()) {
      return Optional.empty();
    }
    String digits = match.group(1);
    return switch (digits.length()) {
      case 4, 5 ->
          Optional.of(Integer.parseInt(digits))
              .filter(days -> days >= FIRST_SERIAL && days <= LAST_SERIAL)
              .map(days -> SPREADSHEET_EPOCH.plusDays(days).atStartOfDay());
      case 8 -> compact(digits).map(LocalDate::atStartOfDay);
      case 9, 10 -> unixTime(digits, 0);
      case 12, 13 -> unixTime(digits, 3);
      case 15, 16 -> unixTime(digits, 6);
      case 18, 19 -> unixTime(digits, 9);
      default -> Optional.empty();
    };
  }

  private static Optional<LocalDateTime> unixTime(String digits, int decimals) {
    int point = digits.length() - decimals;
    int nanos = Integer.parseInt(digits.substring(point) + "0".repeat(9 - decimals));
    return Optional.of(
        LocalDateTime.ofEpochSecond(
            Long.parseLong(digits.substring(0, point)), nanos, ZoneOffset.UTC));
  }

  static Optional<LocalDate> compact(String digits) {
    try {
      return Optional.of(LocalDate.parse(digits, DateTimeFormatter.BASIC_ISO_DATE))
          .filter(date -> date.getYear() >= 1700 && date.getYear() < 2200);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /**
   * Puts each two-digit year in the century nearest the row before, so a long history stays whole.
   */
  private static void settleCenturies(Map<Integer, LocalDate> dates) {
    LocalDate before = null;
    for (Map.Entry<Integer, LocalDate> entry : dates.entrySet()) {
      LocalDate date = entry.getValue();
      long centuries =
          before == null ? 0 : Math.round(ChronoUnit.YEARS.between(date, before) / 100.0);
      before = date.plusYears(100 * centuries);
      entry.setValue(before);
    }
    if (dates.values().stream().anyMatch(date -> date.getYear() > DateText.LAST_SHORT_YEAR)) {
      dates.replaceAll((line, date) -> date.minusYears(100));
    }
  }

  private static DateOrder order(Table table, Column column) {
    DateOrder given = table.conventions().dateOrder();
    if (given != null) {
      return given;
    }
    List<DateText> open = openDates(table.rows().stream().map(row -> row.cell(column.index())));
    Set<DateOrder> orders = plausible(open);
    if (disagreement(open, orders).isPresent()) {
      Set<DateOrder> elsewhere =
          plausible(
              openDates(
                  table.rows().stream().limit(ROWS_SAMPLED).flatMap(row -> row.cells().stream())));
      if (elsewhere.size() == 1 && orders.containsAll(elsewhere)) {
        orders = elsewhere;
      }
    }
    Optional<DateText> doubtful = disagreement(open, orders);
    if (doubtful.isPresent()) {
      throw ambiguity(table, column, doubtful.get(), orders);
    }
    return orders.iterator().next();
  }

  private static List<DateText> openDates(Stream<String> cells) {
    return cells
        .distinct()
        .flatMap(cell -> DateText.of(cell).stream())
        .filter(DateText::isOpen)
        .toList();
  }

  /**
   * Returns the orders that make the most cells days of the calendar, less those that nobody uses.
   */
  private static Set<DateOrder> plausible(List<DateText> dates) {
    long most =
        Arrays.stream(DateOrder.values()).mapToLong(order -> valid(dates, order)).max().orElse(0);
    Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
    orders.removeIf(order -> valid(dates, order) < most);
    if (orders.size() > 1 && yearComesLast(dates)) {
      orders.remove(DateOrder.YMD);
    }
    if (orders.contains(DateOrder.DMY)
        && dates.stream().allMatch(date -> date.separator() == '.')) {
      orders.remove(DateOrder.MDY);
    }
    return orders;
  }

  private static long valid(List<DateText> dates, DateOrder order) {
    return dates.stream().filter(date -> date.under(order).isPresent()).count();
  }

  /** The year is the field that varies least; with slashes or points, it is last in a tie. */
  private static boolean yearComesLast(List<DateText> dates) {
    long firsts = dates.stream().mapToInt(DateText::first).distinct().count();
    long lasts = dates.stream().mapToInt(DateText::third).distinct().count();
    return lasts < firsts
        || (lasts == firsts && dates.stream().noneMatch(date -> date.separator() == '-'));
  }

  private static Optional<DateText> disagreement(List<DateText> dates, Set<DateOrder> orders) {
    return dates.stream()
        .filter(date -> orders.stream().map(date::under).distinct().count() > 1)
        .findFirst();
  }

  private static InvalidInputException ambiguity(
      Table table, Column column, DateText date, Set<DateOrder> orders) {
    Row row =
        table.rows().stream()
            .filter(each -> DateText.of(each.cell(column.index())).equals(Optional.of(date)))
            .findFirst()
            .orElseThrow();
    Message readings =
        orders.stream()
            .map(
                order ->
                    Message.of(
                        Hint.DATE_ORDER,
                        " " + order.name().toLowerCase(Locale.ROOT),
                        date.under(order).map(day -> " for " + day).orElse("")))
            .reduce((first, second) -> Message.of(first, " or ", second))
            .orElseThrow();
    return column.ambiguous(
        row, "can be read in more than one way, and no other date settles it", readings);
  }
}
