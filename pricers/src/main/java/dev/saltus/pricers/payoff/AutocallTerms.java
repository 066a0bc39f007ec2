package dev.saltus.pricers.payoff;

import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Ties;
import java.util.List;

/**
 * The terms of an {@link Autocallable}. Levels are fractions of the initial levels.
 *
 * @param observations the dates of coupons and calls
 * @param initialLevels one for each asset
 * @param notional repaid on a call
 * @param callLevels one for each observation
 * @param nonCallDates how many of the first observations allow no call
 * @param coupon what observations pay
 * @param put what may reduce the repayment at maturity
 */
record AutocallTerms(
    Schedule observations,
    List<Double> initialLevels,
    double notional,
    List<Double> callLevels,
    int nonCallDates,
    Coupon coupon,
    Put put) {

  /**
   * A conditional coupon.
   *
   * @param rate a fraction of the notional
   * @param barrier the least performance that earns it
   * @param memory whether missed coupons are made up
   * @param missed how many are owed today
   */
  record Coupon(double rate, double barrier, boolean memory, int missed) {
    static final Coupon NONE = new Coupon(0, 0, false, 0);
  }

  /**
   * A knock-in put that the holder has sold.
   *
   * @param barrier the performance at or below which it knocks in; −∞ if there is no put
   * @param dates on which that is monitored
   * @param strike below which it loses
   * @param touched whether it has knocked in
   */
  record Put(double barrier, Schedule dates, double strike, boolean touched) {
    static Put none(double maturity) {
      return new Put(Double.NEGATIVE_INFINITY, Schedule.of(maturity), 1, false);
    }

    boolean exists() {
      return barrier > 0;
    }

    /** Returns whether it can knock in before maturity. */
    boolean isWatchedEarly() {
      return dates.size() > 0 && dates.time(0) < dates.maturity();
    }

    /** Returns the least final performance from which it costs nothing on any path. */
    double harmlessFrom() {
      if (!exists()) {
        return 0;
      }
      double clear = Math.nextUp(Ties.upperEdge(barrier));
      return touched || isWatchedEarly() ? strike : Math.min(strike, clear);
    }
  }

  /** Returns the performance that ends the note on an observation; infinity if none does. */
  double callLevel(int observation) {
    return observation < nonCallDates ? Double.POSITIVE_INFINITY : callLevels.get(observation);
  }

  AutocallTerms withSize(List<Double> levels, double amount) {
    return new AutocallTerms(observations, levels, amount, callLevels, nonCallDates, coupon, put);
  }

  AutocallTerms withCalls(List<Double> levels, int closed) {
    return new AutocallTerms(observations, initialLevels, notional, levels, closed, coupon, put);
  }

  AutocallTerms with(Coupon other) {
    return new AutocallTerms(
        observations, initialLevels, notional, callLevels, nonCallDates, other, put);
  }

  AutocallTerms with(Put other) {
    return new AutocallTerms(
        observations, initialLevels, notional, callLevels, nonCallDates, coupon, other);
  }
}
