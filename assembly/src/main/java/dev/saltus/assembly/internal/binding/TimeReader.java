package dev.saltus.assembly.internal.binding;

import dev.saltus.api.Range;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.text.Numbers;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads times: years, or ISO dates once there is a valuation date. */
public final class TimeReader {
  /** The reader for a job with no valuation date. */
  public static final TimeReader UNDATED = new TimeReader(null, DayCount.ACTUAL_365_FIXED);

  /** Far beyond any contract, and short of a calendar year or a spreadsheet's serial date. */
  private static final int MAX_YEARS = 1000;

  private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(\\d{1,2})-(\\d{1,2})");

  /** Three parts with one separator, as in 20/06/2025 or 20 Jun 2025. */
  private static final Pattern OTHER_DATE = Pattern.compile("\\d{1,4}([-./ ])\\w{1,9}\\1\\d{1,4}");

  private final @Nullable LocalDate today;
  private final DayCount dayCount;

  private TimeReader(@Nullable LocalDate today, DayCount dayCount) {
    this.today = today;
    this.dayCount = dayCount;
  }

  /** Returns the reader that a market's {@code valuationDate} and {@code dayCount} set. */
  public static TimeReader of(CheckedMapping market) {
    Optional<Node> today = market.find("valuationDate");
    Optional<Node> dayCount = market.find("dayCount");
    if (today.isEmpty() && dayCount.isPresent()) {
      throw dayCount.get().place().error("dayCount", "dayCount needs a valuationDate");
    }
    return new TimeReader(
        today.map(node -> date("valuationDate", node)).orElse(null),
        dayCount.map(node -> DayCount.of("dayCount", node)).orElse(DayCount.ACTUAL_365_FIXED));
  }

  Optional<LocalDate> today() {
    return Optional.ofNullable(today);
  }

  /** Returns the day that a time names, or else the last day that does not lie after it. */
  LocalDate lastDayBy(String key, Node node) {
    double years = years(key, node, Range.nonNegative());
    if (isDate(node)) {
      return date(key, node);
    }
    LocalDate start = today().orElseThrow();
    // No day count has more than 366 days in a year, and none lags the calendar by a week.
    LocalDate day = start.plusDays((long) (366 * years) + 7);
    while (dayCount.years(start, day) > years) {
      day = day.minusDays(1);
    }
    return day;
  }

  /** Returns the name of the day count. */
  public String dayCount() {
    return dayCount.label();
  }

  /** Returns how many of its years pass in 365 days, if that is the same for all dates. */
  public OptionalDouble yearsIn365Days() {
    return switch (dayCount) {
      case ACTUAL_365_FIXED -> OptionalDouble.of(1);
      case ACTUAL_360 -> OptionalDouble.of(365.0 / 360);
      case ACTUAL_ACTUAL, THIRTY_360, THIRTY_E_360 -> OptionalDouble.empty();
    };
  }

  /** Returns the warning that is due if the day count gives tomorrow no time. */
  public List<String> warnings() {
    return today == null || dayCount.years(today, today.plusDays(1)) > 0
        ? List.of()
        : List.of(
            dayCount.label()
                + " counts no day from "
                + today
                + " to the next, so any date of tomorrow is priced at today's spot, with no variance.");
  }

  /** Returns the names of the day counts, the default first. */
  public static List<String> dayCounts() {
    return DayCount.labels();
  }

  /** Returns a time in years, which must lie in the range. */
  public double years(String key, Node node, Range range) {
    if (!isDate(node)
        && node instanceof Node.Scalar scalar
        && OTHER_DATE.matcher(scalar.text().strip()).matches()
        && Numbers.tryParse(scalar.text()).isEmpty()) {
      throw NodeValues.refusal(key, node, "be a time in years, or an ISO date such as 2030-01-31");
    }
    double years =
        isDate(node) ? yearsUntil(key, node, range) : NodeValues.number(key, node, range);
    if (years > MAX_YEARS) {
      throw NodeValues.refusal(
          key, node, "be a time of at most " + MAX_YEARS + " years, or a date such as 2030-01-31");
    }
    return years;
  }

  private double yearsUntil(String key, Node node, Range range) {
    LocalDate date = date(key, node);
    if (today == null) {
      throw node.place()
          .error(key, key + " is the date " + date + ", so market needs valuationDate");
    }
    double years = dayCount.years(today, date);
    if (date.isAfter(today) && years == 0 && !range.contains(0)) {
      throw NodeValues.refusal(
          key,
          node,
          "have a time above 0, which needs an actual day count: "
              + dayCount.label()
              + " counts no day from "
              + today);
    }
    if (date.isBefore(today) || !range.contains(years)) {
      String rule = range.contains(0) ? "not lie before" : "lie after";
      throw NodeValues.refusal(key, node, rule + " the valuation date " + today);
    }
    return years;
  }

  /** Returns increasing times, checked here so that an error shows a date as it was written. */
  public List<Double> increasing(String key, List<Node> nodes, Range range) {
    List<Double> times = days(key, nodes, range);
    for (int k = 1; k < times.size(); k++) {
      if (times.get(k) <= times.get(k - 1)) {
        String both = nodes.get(k - 1).describe() + " and " + nodes.get(k).describe();
        throw nodes
            .get(k)
            .place()
            .error(
                key,
                key
                    + " must differ in time here, but "
                    + dayCount.label()
                    + " gives one time to "
                    + both
                    + "; use an actual day count");
      }
    }
    return times;
  }

  /** Returns the times of increasing days, to some of which the day count may give one time. */
  List<Double> days(String key, List<Node> nodes, Range range) {
    List<Double> times = new ArrayList<>();
    for (int k = 0; k < nodes.size(); k++) {
      times.add(years(key, nodes.get(k), range));
      if (k > 0
          && times.get(k) <= times.get(k - 1)
          && !isLaterDay(key, nodes.get(k), nodes.get(k - 1))) {
        String order = nodes.get(k).describe() + " after " + nodes.get(k - 1).describe();
        throw nodes.get(k).place().error(key, key + " must increase without repeats, got " + order);
      }
    }
    return times;
  }

  private static boolean isLaterDay(String key, Node node, Node before) {
    return isDate(node) && isDate(before) && date(key, node).isAfter(date(key, before));
  }

  /** Returns whether a time is today, which under 30/360 is not the only day at time 0. */
  public boolean isToday(String key, Node node) {
    return isDate(node)
        ? date(key, node).equals(today)
        : years(key, node, Range.nonNegative()) == 0;
  }

  /**
   * Returns the market's keys that a job's definition keeps: those of a day count under which a
   * time does not tell the day, so that such days stay dates.
   */
  public Map<String, Object> keptKeys() {
    Map<String, Object> keys = new LinkedHashMap<>();
    if (today != null && dayCount.joinsDays()) {
      keys.put("valuationDate", today.toString());
      keys.put("dayCount", dayCount.label());
    }
    return keys;
  }

  static boolean isDate(Node node) {
    return node instanceof Node.Scalar scalar && ISO_DATE.matcher(scalar.text().strip()).matches();
  }

  static LocalDate date(String key, Node node) {
    Matcher parts = ISO_DATE.matcher(NodeValues.text(key, node).strip());
    if (!parts.matches()) {
      throw NodeValues.refusal(key, node, "be an ISO date such as 2030-01-31");
    }
    try {
      return LocalDate.of(
          Integer.parseInt(parts.group(1)),
          Integer.parseInt(parts.group(2)),
          Integer.parseInt(parts.group(3)));
    } catch (DateTimeException e) {
      throw NodeValues.refusal(key, node, "be a day of the calendar");
    }
  }
}
