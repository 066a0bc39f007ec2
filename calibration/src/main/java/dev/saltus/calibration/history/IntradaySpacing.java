package dev.saltus.calibration.history;

import dev.saltus.api.Checks;
import dev.saltus.formats.table.Moment;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the times of a history with several rows a day say of the length of its steps. */
final class IntradaySpacing {
  private static final double SECONDS_A_DAY = 86_400;

  /** Daily rows lie further apart than this, whatever the hour at which each was taken. */
  private static final double LONGEST_STEP_SECONDS = 18 * 3600;

  /** A market is open all the time if its steps cover this share of the clock. */
  private static final double ALWAYS_OPEN = 0.9;

  /** A step within this share of the usual one is as long. */
  private static final double JITTER = 0.1;

  private final List<Moment> moments;
  private final double[] steps;
  private final double usual;

  /** Takes two or more rising moments. */
  IntradaySpacing(List<Moment> moments) {
    this.moments = moments;
    this.steps = steps(moments.stream().map(Moment::instant).toList());
    this.usual = median(steps);
  }

  /** Returns whether most of these moments, in any order, lie less than a day from the next. */
  static boolean suits(List<Moment> moments) {
    double[] steps = steps(moments.stream().map(Moment::instant).distinct().sorted().toList());
    return steps.length > 0 && median(steps) < LONGEST_STEP_SECONDS;
  }

  /**
   * Returns a step in years. A market that closes has as many steps in a year as rows, so that the
   * variance of a year, its nights included, is that of the data.
   */
  double horizon() {
    if (isAlwaysOpen()) {
      double step = isRegular() ? usual : Arrays.stream(steps).average().orElseThrow();
      return step / (SECONDS_A_DAY * DateSpacing.DAYS_A_YEAR);
    }
    return (tradesAtWeekends() ? 1 / DateSpacing.DAYS_A_YEAR : DateSpacing.TRADING_DAY)
        / rowsADay();
  }

  /** Returns sentences on what the horizon takes for granted, if it was not given, and on gaps. */
  List<Message> warnings(boolean horizonGiven) {
    List<Message> warnings = new ArrayList<>();
    if (!isRegular()) {
      warnings.add(
          Message.of(
              "The rows are not evenly spaced in time, but each return counts as one step."));
    }
    Message other = Message.of("; ", Hint.HORIZON, " sets another step.");
    if (!isAlwaysOpen()) {
      String breaks = "The return across a night or another break counts as one step";
      warnings.add(
          horizonGiven
              ? Message.of(breaks + ".")
              : Message.of(
                  breaks
                      + ", and a year as "
                      + (tradesAtWeekends() ? 365 : 250)
                      + " days of "
                      + Checks.text(rowsADay())
                      + " rows",
                  other));
      List<LocalDate> days = moments.stream().map(Moment::date).distinct().sorted().toList();
      if (days.size() > 1) {
        new DateSpacing(days).gaps().map(Message::of).ifPresent(warnings::add);
      }
      return warnings;
    }
    if (!horizonGiven
        && moments.stream()
            .noneMatch(moment -> moment.date().getDayOfWeek() == DayOfWeek.SATURDAY)) {
      warnings.add(
          Message.of(
              "The rows show no break, so the market is taken to be open day and night all year",
              other));
    }
    List<Integer> gaps =
        IntStream.range(0, steps.length)
            .filter(i -> isRegular() && steps[i] > (2 + JITTER) * usual)
            .boxed()
            .toList();
    gaps.stream()
        .max(Comparator.comparingDouble(i -> steps[i]))
        .map(i -> DateSpacing.gap(moments.get(i).start(), moments.get(i + 1).start(), gaps.size()))
        .ifPresent(gap -> warnings.add(Message.of(gap)));
    return warnings;
  }

  private boolean isAlwaysOpen() {
    return steps.length * usual >= ALWAYS_OPEN * Arrays.stream(steps).sum()
        || moments.get(0).date().equals(moments.get(moments.size() - 1).date());
  }

  private boolean isRegular() {
    return 2 * Arrays.stream(steps).filter(step -> Math.abs(step - usual) <= JITTER * usual).count()
        >= steps.length;
  }

  private boolean tradesAtWeekends() {
    return DateSpacing.hasWeekends(moments.stream().map(Moment::date).toList());
  }

  /** The first and the last day may be cut short, and count only if there is no other. */
  private double rowsADay() {
    double[] counts =
        moments.stream()
            .collect(Collectors.groupingBy(Moment::date, TreeMap::new, Collectors.counting()))
            .values()
            .stream()
            .mapToDouble(Long::doubleValue)
            .toArray();
    double[] whole = counts.length > 2 ? Arrays.copyOfRange(counts, 1, counts.length - 1) : counts;
    Arrays.sort(whole);
    return whole[whole.length / 2];
  }

  private static double[] steps(List<Instant> rising) {
    return IntStream.range(1, rising.size())
        .mapToObj(i -> Duration.between(rising.get(i - 1), rising.get(i)))
        .mapToDouble(step -> step.toSeconds() + step.toNanosPart() / 1e9)
        .toArray();
  }

  private static double median(double[] steps) {
    return Arrays.stream(steps).sorted().toArray()[(steps.length - 1) / 2];
  }
}
