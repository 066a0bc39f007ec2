package dev.saltus.assembly.internal.binding;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import java.util.List;
import java.util.stream.IntStream;

/** A contract's dates as a job lists them, in years or as days of the calendar. */
final class ListedDates implements Dates {
  private final String key;
  private final List<Node> items;
  private final TimeReader timeReader;
  private final List<Double> times;
  private final boolean startsToday;

  ListedDates(String key, List<Node> items, TimeReader timeReader) {
    this.key = key;
    this.items = items;
    this.timeReader = timeReader;
    this.times = timeReader.days(key, items, Range.nonNegative());
    this.startsToday = !items.isEmpty() && timeReader.isToday(key, items.get(0));
  }

  @Override
  public Schedule until(double maturity) {
    timeReader.increasing(key, items, Range.nonNegative());
    return daysUntil(maturity);
  }

  @Override
  public Schedule daysUntil(double maturity) {
    for (int k = 0; k < times.size() && maturity >= 0; k++) {
      if (times.get(k) > maturity) {
        throw NodeValues.refusal(key, items.get(k), "not lie after the maturity");
      }
    }
    return Schedule.ofDays(
        maturity, startsToday, times.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Returns the plain data that gives these dates again: years, unless those would lose a day. */
  List<Object> plain() {
    boolean tellDays =
        times.stream().distinct().count() == times.size() && startsToday == times.contains(0.0);
    return IntStream.range(0, times.size())
        .<Object>mapToObj(
            k ->
                tellDays || !TimeReader.isDate(items.get(k))
                    ? times.get(k)
                    : NodeValues.text(key, items.get(k)))
        .toList();
  }
}
