package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Ties;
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
    return addsSpot() ? weight() : 0;
  }

  /** Returns the weights on the fixings ahead, followed by zeros up to a number of dates. */
  double[] weights(int dates) {
    double[] weights = new double[dates];
    double weight = weight();
    for (int date = 0; date < ahead.size(); date++) {
      weights[date] = ahead.daysOn(date) * weight;
    }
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

  /** Warns if the last past fixing looks like today's, which has the given value. */
  List<String> warnings(double today) {
    return (includesSpot || ahead.listsToday()) && !past.isEmpty()
        ? repeatOfToday(past.get(past.size() - 1), today)
        : List.of();
  }

  /**
   * Returns the warning for a contract that counts today, if its last past fixing is today's price.
   */
  static List<String> repeatOfToday(double lastFixing, double today) {
    return isTodays(lastFixing, today)
        ? List.of(
            "The last of pastFixings equals today's price, and today is a fixing too. It is taken as an"
                + " earlier day's; if it is today's, leave it out.")
        : List.of();
  }

  /** Returns whether a fixing ties with today's price. */
  static boolean isTodays(double fixing, double today) {
    return fixing >= Ties.lowerEdge(today) && fixing <= Ties.upperEdge(today);
  }

  /** Today is one fixing, even if it is both included and among the dates. */
  private boolean addsSpot() {
    return includesSpot && !ahead.listsToday();
  }

  private int count() {
    return ahead.totalDays() + (addsSpot() ? 1 : 0) + past.size();
  }

  /** An empty set is refused by {@link #check}, once no further fixings can be added. */
  private double weight() {
    return 1.0 / Math.max(count(), 1);
  }
}
