package dev.saltus.pricers.payoff;

import dev.saltus.api.payoff.Schedule;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Ways to join the dates of a contract. */
final class Schedules {
  /** Dates this close, relative to their size, are one date that was rounded in two ways. */
  private static final double SAME_DATE = 1e-12;

  private Schedules() {}

  /** Returns the schedule with its maturity as a last date, if that is not one already. */
  static Schedule endingAtMaturity(Schedule schedule) {
    return union(schedule, Schedule.at(schedule.maturity()));
  }

  /** Returns the dates of both schedules, with the maturity of the first. */
  static Schedule union(Schedule first, Schedule second) {
    double[] times =
        DoubleStream.concat(
                Arrays.stream(first.times()),
                Arrays.stream(second.times()).filter(time -> !contains(first, time)))
            .sorted()
            .toArray();
    return Schedule.of(first.maturity(), times);
  }

  /** Returns whether a time is one of the dates, up to rounding. */
  static boolean contains(Schedule schedule, double time) {
    return indexOf(schedule, time) >= 0;
  }

  /** Returns the number of the date at a time, up to rounding, or −1 if there is none. */
  static int indexOf(Schedule schedule, double time) {
    int low = 0;
    int high = schedule.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (schedule.time(middle) < time * (1 - SAME_DATE)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < schedule.size() && schedule.time(low) <= time * (1 + SAME_DATE) ? low : -1;
  }
}
