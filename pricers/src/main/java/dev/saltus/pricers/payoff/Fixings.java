package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.payoff.Schedule;
import java.util.Arrays;
import java.util.List;

/**
 * The prices that an average is taken over, all with the same weight.
 *
 * @param ahead the dates to come
 * @param includesSpot whether today's price is one
 * @param past those already known
 */
record Fixings(Schedule ahead, boolean includesSpot, List<Double> past) {
  Fixings {
    past = List.copyOf(past);
  }

  static Fixings on(Schedule ahead) {
    return new Fixings(ahead, false, List.of());
  }

  Fixings withSpot() {
    return new Fixings(ahead, true, past);
  }

  Fixings withPast(double... known) {
    return new Fixings(ahead, includesSpot, Arrays.stream(known).boxed().toList());
  }

  /** Refuses an average of nothing. */
  void check() {
    Checks.require(count() > 0, "dates", "none", "hold a date, unless some fixings are past");
  }

  /** Returns the weight of today's price. */
  double spotWeight() {
    return includesSpot ? weight() : 0;
  }

  /** Returns the weights on the fixings ahead, followed by zeros up to a number of dates. */
  double[] weights(int dates) {
    double[] weights = new double[dates];
    Arrays.fill(weights, 0, ahead.size(), weight());
    return weights;
  }

  /** Returns what the past fixings add to the mean. */
  double pastShare() {
    return past.stream().mapToDouble(Double::doubleValue).sum() * weight();
  }

  /** Returns what the past fixings add to the mean of the logarithms. */
  double pastLogShare() {
    return past.stream().mapToDouble(Math::log).sum() * weight();
  }

  List<String> warnings() {
    return includesSpot && Schedules.contains(ahead, 0) && ahead.maturity() > 0
        ? List.of("Today's price counts twice: includeSpot is true, and today is among the dates.")
        : List.of();
  }

  private int count() {
    return ahead.size() + (includesSpot ? 1 : 0) + past.size();
  }

  /** An empty set is refused by {@link #check}, once no further fixings can be added. */
  private double weight() {
    return 1.0 / Math.max(count(), 1);
  }
}
