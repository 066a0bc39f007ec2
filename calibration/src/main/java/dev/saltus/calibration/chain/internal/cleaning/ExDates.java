package dev.saltus.calibration.chain.internal.cleaning;

import java.util.ArrayList;
import java.util.List;

/**
 * When the dividends before an expiry are paid, in equal cash amounts. A chain shows their sum in
 * its forward, and their dates only through early exercise.
 *
 * @param shares each date as a share of the time to expiry; none for a continuous yield
 */
record ExDates(List<Double> shares) {
  static final ExDates CONTINUOUS = new ExDates(List.of());

  /** Companies pay by the quarter, the half-year or the year. */
  private static final double[] PERIODS = {0.25, 0.5, 1};

  /** So many places in a period are tried for the last date: a fortnight apart in a quarter. */
  private static final int PHASES = 6;

  /** Returns the regular schedules that have a date before an expiry. */
  static List<ExDates> regular(double time) {
    List<ExDates> schedules = new ArrayList<>();
    for (double period : PERIODS) {
      double step = Math.min(1, period / time);
      for (int phase = 0; phase < PHASES; phase++) {
        List<Double> shares = new ArrayList<>();
        for (double share = 1 - step * (phase + 0.5) / PHASES; share > 0; share -= step) {
          shares.add(share);
        }
        schedules.add(new ExDates(shares));
      }
      if (period >= time) {
        break;
      }
    }
    return schedules;
  }
}
