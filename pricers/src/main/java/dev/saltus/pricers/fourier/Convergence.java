package dev.saltus.pricers.fourier;

import java.util.ArrayList;
import java.util.List;

/** The readings of one quantity at successive levels, and what they say about the last one. */
final class Convergence {
  /** The most levels that an error is judged from. */
  static final int SPAN = 4;

  /** The fewest levels from which the error of a refining scheme can be judged. */
  static final int FEWEST = 3;

  private final List<Reading> readings = new ArrayList<>();

  void add(Reading reading) {
    readings.add(reading);
  }

  Reading last() {
    return readings.get(readings.size() - 1);
  }

  /** Returns whether there are as many levels as {@link #error} can use. */
  boolean isSettled() {
    return readings.size() >= (last().rough() ? SPAN : FEWEST);
  }

  /**
   * Returns the error of the last reading. With the law resolved, each level gains about three
   * digits, and the last change is mostly the error of the level before. Otherwise errors oscillate
   * as they fall, and two changes in a row can be small by accident, so the earlier ones weigh
   * more.
   */
  double error() {
    double changes =
        last().rough()
            ? 4 * change(0) + 3 * change(1) + change(2) / 10
            : 2 * change(0) + change(1) / 4;
    return changes + last().floor() + last().unresolved();
  }

  /** Returns the size of the change so many levels before the last one; 0 before the first. */
  double change(int back) {
    int index = readings.size() - 1 - back;
    return index < 1 ? 0 : Math.abs(readings.get(index).value() - readings.get(index - 1).value());
  }
}
