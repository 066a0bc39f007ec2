package dev.saltus.pricers.payoff;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Autocall;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.PriceBreak;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Ties;
import dev.saltus.api.payoff.Trigger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Works out what an {@link Autocallable} pays on blocks of paths.
 *
 * <p>Each path carries the weight with which the note is still alive. On an ordinary path that is 1
 * until a call and 0 after it. On one that was steered away from the {@link Trigger}, each
 * observation hands the chance of a call over to the redemption and keeps the rest.
 */
final class AutocallPayments {
  private static final int WORST = 0;
  private static final int AMOUNTS = 1;
  private static final int ALIVE = 2;
  private static final int COUPONS_DUE = 3;
  private static final int LOWEST = 4;

  private final AutocallTerms terms;
  private final Schedule schedule;
  private final double[] initialLevels;
  private final int[] observationOn;
  private final boolean[] monitored;

  AutocallPayments(AutocallTerms terms) {
    AutocallTerms.Put put = terms.put();
    Schedule watched = put.touched() ? Schedule.of(put.dates().maturity()) : put.dates();
    Schedule joined = Schedules.union(terms.observations(), watched);
    this.terms = terms;
    this.schedule = put.exists() ? Schedules.endingAtMaturity(joined) : joined;
    this.initialLevels = ContractKeys.array(terms.initialLevels());
    this.observationOn = new int[schedule.size()];
    this.monitored = new boolean[schedule.size()];
    double[] observed = terms.observations().times();
    for (int date = 0; date < schedule.size(); date++) {
      observationOn[date] = Arrays.binarySearch(observed, schedule.time(date));
      monitored[date] = Schedules.contains(watched, schedule.time(date));
    }
  }

  /** Returns every date on which prices matter. */
  Schedule schedule() {
    return schedule;
  }

  /** Returns the performance that ends the note on each date. */
  List<Double> callLevels() {
    return IntStream.range(0, schedule.size()).mapToObj(this::callLevel).toList();
  }

  /** Returns every level that decides a payment, as a price of each asset. */
  List<PriceBreak> breaks() {
    List<PriceBreak> breaks = new ArrayList<>();
    for (int date = 0; date < schedule.size(); date++) {
      if (observationOn[date] >= 0) {
        add(breaks, date, terms.callLevel(observationOn[date]), true);
        add(breaks, date, terms.coupon().rate() > 0 ? terms.coupon().barrier() : 0, true);
      }
      if (monitored[date]) {
        add(breaks, date, terms.put().barrier(), true);
      }
    }
    if (terms.put().exists()) {
      add(breaks, schedule.size() - 1, terms.put().strike(), false);
    }
    return breaks;
  }

  private void add(List<PriceBreak> breaks, int date, double level, boolean jumps) {
    for (int asset = 0; Range.positive().contains(level) && asset < initialLevels.length; asset++) {
      breaks.add(new PriceBreak(asset, date, level * initialLevels[asset], jumps));
    }
  }

  /** At maturity a note that repays in full, with its coupon, is as good as called. */
  private double callLevel(int date) {
    if (observationOn[date] < 0) {
      return Double.POSITIVE_INFINITY;
    }
    double level = terms.callLevel(observationOn[date]);
    double inFull = Math.max(terms.coupon().barrier(), terms.put().harmlessFrom());
    boolean atMaturity = schedule.time(date) == schedule.maturity();
    return atMaturity && inFull > 0 ? Math.min(level, inFull) : level;
  }

  /** Returns the same payments as a trait, for a note on one asset. */
  Autocall onOneAsset() {
    AutocallTerms.Coupon coupon = terms.coupon();
    AutocallTerms.Put put = terms.put();
    double notional = terms.notional();
    Profile whole = Profile.linear(notional, 0);
    Profile sold = Profile.option(OptionType.PUT, put.strike()).times(-notional / put.strike());
    return new Autocall(
        initialLevels[0],
        IntStream.range(0, schedule.size()).mapToObj(this::observation).toList(),
        coupon.memory(),
        notional * coupon.rate() * coupon.missed(),
        put.touched(),
        whole,
        put.exists() ? whole.plus(sold) : whole);
  }

  private Autocall.Observation observation(int date) {
    double knockIn = monitored[date] && terms.put().exists() ? terms.put().barrier() : 0;
    if (observationOn[date] < 0) {
      double never = Double.POSITIVE_INFINITY;
      return new Autocall.Observation(knockIn, never, 0, never, 0);
    }
    return new Autocall.Observation(
        knockIn,
        terms.coupon().barrier(),
        terms.notional() * terms.coupon().rate(),
        terms.callLevel(observationOn[date]),
        terms.notional());
  }

  void pay(Paths paths, Cashflows cashflows) {
    int count = paths.count();
    double[] lowest = paths.scratch(LOWEST);
    Arrays.fill(paths.scratch(ALIVE), 0, count, 1);
    Arrays.fill(paths.scratch(COUPONS_DUE), 0, count, terms.coupon().missed() + 1.0);
    Arrays.fill(lowest, 0, count, terms.put().touched() ? 0 : Double.POSITIVE_INFINITY);
    for (int date = 0; date < schedule.size(); date++) {
      if (monitored[date]) {
        lowerToPerformances(paths, date, lowest);
      }
      if (observationOn[date] >= 0) {
        cashflows.payOn(date, observe(paths, date));
      }
    }
    cashflows.payAtMaturity(redeem(paths));
  }

  private double[] observe(Paths paths, int date) {
    double[] worst = worstPerformances(paths, date);
    double[] chances = paths.triggerChances(date);
    double[] amounts = paths.scratch(AMOUNTS);
    double[] alive = paths.scratch(ALIVE);
    double[] due = paths.scratch(COUPONS_DUE);
    double callLevel = Ties.lowerEdge(terms.callLevel(observationOn[date]));
    AutocallTerms.Coupon coupon = terms.coupon();
    double couponLevel = Ties.lowerEdge(coupon.barrier());
    double carried = coupon.memory() ? 1 : 0;
    for (int i = 0, count = paths.count(); i < count; i++) {
      boolean earned = worst[i] >= couponLevel;
      double coupons = coupon.rate() * due[i];
      double steered = alive[i] * chances[i];
      double followed = alive[i] - steered;
      double called = worst[i] >= callLevel ? followed : 0;
      amounts[i] =
          terms.notional() * (steered * (1 + coupons) + (earned ? followed * coupons : 0) + called);
      alive[i] = followed - called;
      due[i] = earned ? 1 : due[i] + carried;
    }
    return amounts;
  }

  private double[] redeem(Paths paths) {
    int count = paths.count();
    double[] amounts = paths.scratch(AMOUNTS);
    double[] alive = paths.scratch(ALIVE);
    for (int i = 0; i < count; i++) {
      amounts[i] = terms.notional() * alive[i];
    }
    AutocallTerms.Put put = terms.put();
    if (put.exists()) {
      double[] worst = worstPerformances(paths, schedule.size() - 1);
      double[] lowest = paths.scratch(LOWEST);
      double knockIn = Ties.upperEdge(put.barrier());
      for (int i = 0; i < count; i++) {
        amounts[i] *= lowest[i] <= knockIn ? Math.min(worst[i] / put.strike(), 1) : 1;
      }
    }
    return amounts;
  }

  private double[] worstPerformances(Paths paths, int date) {
    double[] worst = paths.scratch(WORST);
    Arrays.fill(worst, 0, paths.count(), Double.POSITIVE_INFINITY);
    lowerToPerformances(paths, date, worst);
    return worst;
  }

  private void lowerToPerformances(Paths paths, int date, double[] least) {
    int count = paths.count();
    for (int asset = 0; asset < initialLevels.length; asset++) {
      double[] prices = paths.prices(asset, date);
      double initial = initialLevels[asset];
      for (int i = 0; i < count; i++) {
        least[i] = Math.min(least[i], prices[i] / initial);
      }
    }
  }
}
