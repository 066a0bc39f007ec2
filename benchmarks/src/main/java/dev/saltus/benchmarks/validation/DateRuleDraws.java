package dev.saltus.benchmarks.validation;

import dev.saltus.api.plugin.Spec;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Gives some contracts a rule for their dates. The job file has the rule, and the opinions have the
 * days that the manual says it gives, on a New York calendar of the validator's own.
 */
final class DateRuleDraws {
  /** The key of a drawn contract whose value is written in place of its {@code dates}. */
  static final String RULE = "dateRule";

  /** Contracts whose other terms do not depend on how many dates they have. */
  private static final Set<String> CONTRACTS =
      Set.of("asian", "asian-basket", "barrier", "lookback", "cliquet");

  private static final double CHANCE = 0.3;

  private DateRuleDraws() {}

  /** Returns the contract, at times with a rule in place of a count of dates. */
  static Spec draw(TradeOutline setting, Spec contract) {
    Dice dice = setting.dice;
    if (!CONTRACTS.contains(contract.type())
        || !(contract.values().get("dates") instanceof Long)
        || !dice.chance(CHANCE)) {
      return contract;
    }
    LocalDate today = setting.today;
    LocalDate end = today.plusDays(setting.days);
    String every = every(setting.days);
    String roll = dice.oneOf(List.of("following", "modified-following", "preceding"));
    LocalDate holiday = today.plusDays(dice.whole(1, setting.days));
    Predicate<LocalDate> open = day -> !day.equals(holiday) && isTradingDay(day);
    TreeSet<LocalDate> days = new TreeSet<>();
    if (every.equals("1d")) {
      today.datesUntil(end.plusDays(1)).filter(open).forEach(days::add);
    } else {
      Period period = Period.parse("P" + every);
      for (int k = 1; today.plus(period.multipliedBy(k - 1)).isBefore(end); k++) {
        LocalDate due = today.plus(period.multipliedBy(k));
        LocalDate day = rolled(due.isAfter(end) ? end : due, roll, open);
        days.add(day.isAfter(end) ? nearest(end, -1, open) : day);
      }
    }
    List<Double> times =
        days.tailSet(today, false).stream()
            .map(day -> (double) ChronoUnit.DAYS.between(today, day) / setting.daysAYear)
            .toList();
    Spec rule =
        Spec.of("")
            .with("every", every)
            .with("calendar", "NYSE")
            .with("roll", roll)
            .with("holidays", List.of(holiday.toString()));
    return times.isEmpty() ? contract : contract.with("dates", times).with(RULE, rule);
  }

  /** Returns a period that gives at most about thirty dates. */
  private static String every(int days) {
    if (days <= 40) {
      return "1d";
    }
    return days <= 180 ? "1w" : days <= 730 ? "1m" : days <= 2200 ? "3m" : "1y";
  }

  private static LocalDate rolled(LocalDate day, String roll, Predicate<LocalDate> open) {
    LocalDate next = nearest(day, 1, open);
    boolean back =
        roll.equals("preceding")
            || (roll.equals("modified-following") && !next.getMonth().equals(day.getMonth()));
    return back ? nearest(day, -1, open) : next;
  }

  private static LocalDate nearest(LocalDate day, int step, Predicate<LocalDate> open) {
    return open.test(day) ? day : nearest(day.plusDays(step), step, open);
  }

  /** The regular holidays of the New York Stock Exchange, as they stand since 2022. */
  private static boolean isTradingDay(LocalDate day) {
    int year = day.getYear();
    List<LocalDate> holidays =
        List.of(
            // On a Saturday it is not observed, and so stays out of this year.
            observed(year, 1, 1),
            weekday(year, 1, 3, DayOfWeek.MONDAY),
            weekday(year, 2, 3, DayOfWeek.MONDAY),
            easter(year).minusDays(2),
            weekday(year, 5, -1, DayOfWeek.MONDAY),
            observed(year, 6, 19),
            observed(year, 7, 4),
            weekday(year, 9, 1, DayOfWeek.MONDAY),
            weekday(year, 11, 4, DayOfWeek.THURSDAY),
            observed(year, 12, 25));
    return day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 && !holidays.contains(day);
  }

  private static LocalDate observed(int year, int month, int dayOfMonth) {
    LocalDate day = LocalDate.of(year, month, dayOfMonth);
    return switch (day.getDayOfWeek()) {
      case SATURDAY -> day.minusDays(1);
      case SUNDAY -> day.plusDays(1);
      default -> day;
    };
  }

  private static LocalDate weekday(int year, int month, int ordinal, DayOfWeek weekday) {
    return LocalDate.of(year, month, 1).with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday));
  }

  /** The Sunday after the Paschal full moon, from 1900 to 2099. */
  private static LocalDate easter(int year) {
    int afterEquinox = (19 * (year % 19) + 24) % 30;
    return LocalDate.of(year, 3, 21)
        .plusDays(afterEquinox >= 28 ? afterEquinox - 1 : afterEquinox)
        .with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
  }
}
