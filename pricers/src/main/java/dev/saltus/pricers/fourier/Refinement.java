package dev.saltus.pricers.fourier;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A scheme's price at the level where refinement stopped.
 *
 * @param scheme that was refined
 * @param level the last that was computed
 * @param estimate the price and its error
 * @param obstacle what stopped it short of its aim, if anything did
 */
record Refinement(Scheme scheme, int level, Estimate estimate, String obstacle) {
  /** The most that one more level is hoped to gain, once the first ones have gained little. */
  private static final double HOPED_GAIN = 1000;

  /** Refines until the tolerance is reached, or plainly will not be. */
  static Refinement run(
      Scheme scheme, Valuation valuation, Tolerance tolerance, BooleanSupplier outOfTime) {
    List<Reading> readings = new ArrayList<>();
    int levels = scheme.levels();
    for (int level = 0; ; level++) {
      Reading reading = scheme.value(valuation, level);
      readings.add(reading);
      if (level < span(scheme) - 1) {
        continue;
      }
      double error = error(readings);
      String obstacle;
      if (error <= tolerance.aim()) {
        obstacle = "";
      } else if (reading.floor() > tolerance.aim() && error <= 2 * reading.floor()) {
        obstacle = "rounding allows no more";
      } else if (level == levels - 1 || isHopeless(readings, levels, tolerance)) {
        obstacle = "a finer grid would take too long";
      } else if (outOfTime.getAsBoolean()) {
        obstacle = "maxSeconds ran out";
      } else {
        continue;
      }
      double price = scheme.bounds().nearest(reading.value());
      // Should the bounds have moved the price by more than its error, that error was wrong.
      double moved = Math.abs(price - reading.value());
      return new Refinement(scheme, level, Estimate.of(price, Math.max(error, moved)), obstacle);
    }
  }

  /** Returns from how many levels an error is judged. */
  static int span(Scheme scheme) {
    return Math.min(3, scheme.levels());
  }

  /**
   * Returns the error of the last of some readings at successive levels. Twice the last change plus
   * half the one before covers any order of convergence from ½ up, and a last change that is small
   * by accident.
   */
  static double error(List<Reading> readings) {
    Reading last = readings.get(readings.size() - 1);
    double changes = readings.size() == 1 ? 0 : 2 * change(readings, 0) + change(readings, 1) / 2;
    return changes + last.floor() + last.unresolved();
  }

  private static boolean isHopeless(List<Reading> readings, int levels, Tolerance tolerance) {
    int left = levels - readings.size();
    double reachable = change(readings, 0) / 2 / Math.pow(HOPED_GAIN, left - 1);
    return left <= 2 && reachable > Math.max(tolerance.acceptable(), 1e-8 * tolerance.scale());
  }

  private static double change(List<Reading> readings, int back) {
    int index = readings.size() - 1 - back;
    return Math.abs(readings.get(index).value() - readings.get(index - 1).value());
  }

  double error() {
    return estimate.halfWidth();
  }
}
