package dev.saltus.assembly.internal.binding;

import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.text.NameMatcher;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The conventions that turn two dates into years, as the 2006 ISDA Definitions name them. */
enum DayCount {
  ACTUAL_365_FIXED("actual/365-fixed", "act365f", "act365", "act365fixed"),
  ACTUAL_360("actual/360", "act360"),
  ACTUAL_ACTUAL("actual/actual", "actact", "actactisda"),
  THIRTY_360("30/360", "30360", "30360bondbasis"),
  THIRTY_E_360("30e/360", "30e360");

  private final String label;
  private final String spellings;

  DayCount(String label, String... spellings) {
    this.label = label;
    this.spellings = " " + String.join(" ", spellings) + " ";
  }

  /** Reads a name, whatever its case and punctuation, with "act" for "actual". */
  static DayCount of(String key, Node node) {
    String typed =
        NodeValues.text(key, node)
            .toLowerCase(Locale.ROOT)
            .replace("actual", "act")
            .replaceAll("[^a-z0-9]", "");
    for (DayCount dayCount : values()) {
      if (dayCount.spellings.contains(" " + typed + " ")) {
        return dayCount;
      }
    }
    throw NodeValues.refusal(key, node, "be " + NameMatcher.or(labels()));
  }

  static List<String> labels() {
    return Arrays.stream(values()).map(dayCount -> dayCount.label).toList();
  }

  String label() {
    return label;
  }

  /** Returns whether two days can have one time. */
  boolean joinsDays() {
    return this == THIRTY_360 || this == THIRTY_E_360;
  }

  double years(LocalDate from, LocalDate to) {
    long days = ChronoUnit.DAYS.between(from, to);
    int firstDay = Math.min(from.getDayOfMonth(), 30);
    int cappedLastDay = Math.min(to.getDayOfMonth(), 30);
    return switch (this) {
      case ACTUAL_365_FIXED -> days / 365.0;
      case ACTUAL_360 -> days / 360.0;
      case ACTUAL_ACTUAL -> (to.getYear() - from.getYear()) + (yearShare(to) - yearShare(from));
      case THIRTY_360 ->
          thirty(from, to, (firstDay == 30 ? cappedLastDay : to.getDayOfMonth()) - firstDay);
      case THIRTY_E_360 -> thirty(from, to, cappedLastDay - firstDay);
    };
  }

  private static double yearShare(LocalDate date) {
    return (date.getDayOfYear() - 1.0) / date.lengthOfYear();
  }

  private static double thirty(LocalDate from, LocalDate to, int days) {
    int months = 12 * (to.getYear() - from.getYear()) + to.getMonthValue() - from.getMonthValue();
    return (30 * months + days) / 360.0;
  }
}
