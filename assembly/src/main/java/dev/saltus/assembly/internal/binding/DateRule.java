package dev.saltus.assembly.internal.binding;

import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.text.NameMatcher;
import java.time.LocalDate;
import java.time.Period;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A rule that stands for a list of dates, such as {@code {every: 1d, calendar: NYSE}}. */
public final class DateRule {
  /** What {@code every} looks like. */
  public static final String PERIOD = "([1-9][0-9]{0,2}) ?([dwmyDWMY])";

  private static final Pattern PERIOD_PATTERN = Pattern.compile(PERIOD);
  private static final List<String> KEYS =
      List.of("every", "calendar", "from", "to", "roll", "holidays");

  /** Where a date goes that is no business day. A modified roll turns back at a month's end. */
  enum Roll {
    FOLLOWING,
    MODIFIED_FOLLOWING,
    PRECEDING,
    MODIFIED_PRECEDING,
    NONE
  }

  private final String key;
  private final Node rule;
  private final CheckedMapping fields;
  private final TimeReader timeReader;
  private final @Nullable Node maturity;

  /** Reads the rule under a key, of a contract whose maturity may be unknown. */
  DateRule(String key, Node rule, TimeReader timeReader, @Nullable Node maturity) {
    this.key = key;
    this.rule = rule;
    this.fields = CheckedMapping.of("the rule for " + key, rule, KEYS);
    this.timeReader = timeReader;
    this.maturity = maturity;
  }

  /** Returns the names that {@code roll} takes, the default first. */
  public static List<String> rolls() {
    return Arrays.stream(Roll.values())
        .map(roll -> roll.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }

  ResolvedDates resolve() {
    LocalDate today =
        timeReader
            .today()
            .orElseThrow(
                () -> rule.place().error(key, key + " is a rule, so market needs valuationDate"));
    LocalDate from = fields.find("from").map(node -> TimeReader.date("from", node)).orElse(today);
    Optional<LocalDate> latest =
        Optional.ofNullable(maturity).map(node -> timeReader.lastDayBy("maturity", node));
    LocalDate to = end(latest);
    List<LocalDate> days =
        to.isAfter(from) ? days(from, to, latest.orElse(LocalDate.MAX)) : List.of();
    if (days.isEmpty()) {
      throw rule.place()
          .error(key, "the rule for " + key + " gives no date after " + from + " and up to " + to);
    }
    List<LocalDate> ahead = days.stream().filter(today::isBefore).toList();
    return new ResolvedDates(key, ahead, days.size() - ahead.size());
  }

  private LocalDate end(Optional<LocalDate> latest) {
    if (fields.find("to").isEmpty() && latest.isPresent()) {
      return latest.get();
    }
    Node node = fields.get("to");
    LocalDate to = TimeReader.date("to", node);
    if (to.isAfter(latest.orElse(to))) {
      throw NodeValues.refusal("to", node, "not lie after the maturity, " + latest.orElseThrow());
    }
    return to;
  }

  private List<LocalDate> days(LocalDate from, LocalDate to, LocalDate latest) {
    Node every = fields.get("every");
    Matcher period = PERIOD_PATTERN.matcher(NodeValues.text("every", every).strip());
    if (!period.matches()) {
      throw NodeValues.refusal(
          "every",
          every,
          "be 1 to 999 business days, weeks, months or years, such as 1d, 2w, 3m or 1y");
    }
    int count = Integer.parseInt(period.group(1));
    String unit = period.group(2).toUpperCase(Locale.ROOT);
    Roll roll = fields.find("roll").map(DateRule::roll).orElse(Roll.FOLLOWING);
    List<LocalDate> holidays =
        items("holidays").stream().map(node -> TimeReader.date("holidays", node)).toList();
    BusinessCalendar calendar =
        new BusinessCalendar(items("calendar"), holidays, from.plusDays(1), to);
    if (unit.equals("D")) {
      return calendar.businessDays(from, to, count);
    }
    // Half a year is 182 days, and six months may be 181. Nobody means a date on both.
    boolean endsRoughly =
        fields.find("to").isEmpty() && maturity != null && !TimeReader.isDate(maturity);
    return BusinessCalendar.periodEnds(
            from, to, Period.parse("P" + count + unit), endsRoughly && !unit.equals("W"))
        .stream()
        .map(day -> calendar.roll(day, roll))
        .map(day -> day.isAfter(latest) ? calendar.roll(latest, Roll.PRECEDING) : day)
        .filter(from::isBefore)
        .sorted()
        .distinct()
        .toList();
  }

  private List<Node> items(String name) {
    return fields.find(name).map(NodeValues::items).orElse(List.of());
  }

  /** Reads a convention, whatever its case and punctuation. */
  private static Roll roll(Node node) {
    String typed = NodeValues.text("roll", node).replaceAll("[-_ ]", "");
    return Arrays.stream(Roll.values())
        .filter(roll -> roll.name().replace("_", "").equalsIgnoreCase(typed))
        .findFirst()
        .orElseThrow(() -> NodeValues.refusal("roll", node, "be " + NameMatcher.or(rolls())));
  }
}
