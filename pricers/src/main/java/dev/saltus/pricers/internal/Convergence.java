package dev.saltus.pricers.internal;

import java.util.ArrayList;
import java.util.List;

/** The readings of one quantity at successive levels, and what they say about the last one. */
public final class Convergence {
  /** The most levels that an error is judged from. */
  public static final int SPAN = 4;

  /** The fewest levels from which the error of a refining scheme can be judged. */
  public static final int FEWEST = 3;

  /** The weights of the last changes, whose reasons {@link #error} gives, on a resolved law. */
  private static final double SMOOTH_LAST = 2;

  private static final double SMOOTH_FADING = 4;

  /** The same on a rough one. */
  private static final double ROUGH_LAST = 4;

  private static final double ROUGH_BEFORE = 3;
  private static final double ROUGH_FADING = 10;

  private final List<SchemeValue> readings = new ArrayList<>();

  public void add(SchemeValue reading) {
    readings.add(reading);
  }

  public SchemeValue last() {
    return readings.get(readings.size() - 1);
  }

  /** Returns whether there are as many levels as {@link #error} can use. */
  public boolean isSettled() {
    return readings.size() >= (last().rough() ? SPAN : FEWEST);
  }

  /**
   * Returns the error of the last reading. With the law resolved, each level gains about three
   * digits, and the last change is mostly the error of the level before. Otherwise errors oscillate
   * as they fall, and two changes in a row can be small by accident, so the earlier ones weigh
   * more.
   */
  public double error() {
    return gridError() + last().floor() + last().unresolved();
  }

  /** Returns the part of the error that the changes between levels show. */
  double gridError() {
    return last().rough()
        ? ROUGH_LAST * change(0) + ROUGH_BEFORE * change(1) + change(2) / ROUGH_FADING
        : SMOOTH_LAST * change(0) + change(1) / SMOOTH_FADING;
  }

  /** Returns the size of the change so many levels before the last one; 0 before the first. */
  public double change(int back) {
    int index = readings.size() - 1 - back;
    return index < 1 ? 0 : Math.abs(readings.get(index).value() - readings.get(index - 1).value());
  }
}
