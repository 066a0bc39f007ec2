package dev.saltus.pricers.fourier;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Valuation;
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
    Convergence convergence = new Convergence();
    for (int level = 0; ; level++) {
      Reading reading = scheme.value(valuation, level);
      convergence.add(reading);
      int left = scheme.levels() - 1 - level;
      if (left > 0 && !convergence.isSettled()) {
        continue;
      }
      double error = convergence.error();
      String obstacle;
      if (error <= tolerance.aim()) {
        obstacle = "";
      } else if (reading.floor() > tolerance.aim() && error <= 2 * reading.floor()) {
        obstacle = "rounding allows no more";
      } else if (left == 0 || isHopeless(convergence, left, tolerance)) {
        obstacle = "a finer grid would take too long";
      } else if (outOfTime.getAsBoolean()) {
        obstacle = "maxSeconds ran out";
      } else {
        continue;
      }
      double price = scheme.bounds().nearest(reading.value());
      return new Refinement(scheme, level, Estimate.of(price, error), obstacle);
    }
  }

  /** Returns whether the last two levels, which take most of the time, would be spent in vain. */
  private static boolean isHopeless(Convergence convergence, int left, Tolerance tolerance) {
    double reachable = convergence.change(0) / Math.pow(HOPED_GAIN, left - 1);
    return left <= 2 && convergence.last().rough() && reachable > tolerance.acceptable();
  }

  double error() {
    return estimate.halfWidth();
  }
}
