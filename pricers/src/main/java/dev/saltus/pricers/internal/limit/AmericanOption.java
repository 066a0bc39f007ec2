package dev.saltus.pricers.internal.limit;

import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Curve;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.ContinuousExercise;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * What is known of an American option under any model.
 *
 * <p>A holder who must wait for the next date forgoes the interest on what exercise brings, and
 * keeps that on what it costs. For a put that is at most rK − qS a year with S below K, and for a
 * call qS − rK with S above K. A dividend on the way only helps a put; for a call it must be a
 * date.
 */
public record AmericanOption(Valuation valuation, ContinuousExercise form) {
  /** A forward rate below this is 0 but for rounding. */
  private static final double NO_RATE = 1e-14;

  /** The option without the right to exercise early. */
  private record AtMaturity(Schedule schedule, Terminal form, double size) implements Payoff {
    @Override
    public void evaluate(Paths paths, Cashflows cashflows) {
      form.pay(paths, cashflows);
    }

    @Override
    public Optional<Trait> exactForm() {
      return Optional.of(form);
    }

    @Override
    public double scale(Market market) {
      return size;
    }

    @Override
    public double growth() {
      return form.profile().finalSlope();
    }
  }

  /** Returns the option, if a valuation is of one. */
  public static Optional<AmericanOption> of(Valuation valuation) {
    return valuation.payoff().exactForm().orElse(null) instanceof ContinuousExercise form
        ? Optional.of(new AmericanOption(valuation, form))
        : Optional.empty();
  }

  /** Returns the valuation of the European with the same terms. */
  public Valuation european() {
    Payoff payoff =
        new AtMaturity(Schedule.at(maturity()), new Terminal(form.profile()), valuation.scale());
    return Valuation.of(valuation.model(), valuation.market(), payoff);
  }

  /**
   * Returns the version that is exercised only at maturity or, if it is a call, just before a
   * dividend. It is worth the same where the {@link #costOfWaiting} is 0.
   */
  public Valuation onDividendDates() {
    DateLadder periods = DateLadder.of(valuation, 1);
    Asset asset = valuation.market().assets().get(0);
    boolean pays =
        valuation.has(JobFeature.CASH_DIVIDENDS)
            || asset.dividends().stream().anyMatch(dividend -> dividend.isPaidBy(maturity()));
    return isCall() && pays ? valuation.onDates(periods.dates(valuation, 0, false)) : european();
  }

  /**
   * Returns the most that a year's delay of exercise can cost, in today's money. Times its longest
   * step, that bounds what a version on a {@link DateLadder} is worth less.
   */
  public double costOfWaiting() {
    Curve rate = valuation.market().rate();
    Curve yield = valuation.market().assets().get(0).dividendYield();
    Curve received = isCall() ? yield : rate;
    Curve given = isCall() ? rate : yield;
    double cost = 0;
    double discount = 1;
    double from = 0;
    for (double to : periodEnds()) {
      double gained = forward(received, from, to);
      cost = Math.max(cost, Math.max(gained, gained - forward(given, from, to)));
      discount = Math.max(discount, received.discount(to));
      from = to;
    }
    double amount = isCall() ? valuation.market().spot(0) : form.strike();
    return (cost < NO_RATE ? 0 : cost * discount * amount)
        + strayDrift() * discount * valuation.market().spot(0);
  }

  /**
   * Returns about the most by which the price's drift strays from the forward's, on average. Under
   * the calendar correction it is a multiple of the clock's rate less that rate's mean, and so at
   * most twice the multiple times the mean; a martingale has none.
   */
  private double strayDrift() {
    ClockedSteps steps = valuation.clockedSteps().orElse(null);
    double drift = 0;
    for (int clock = 0; steps != null && maturity() > 0 && clock < steps.clocks(); clock++) {
      TimeChange change = steps.timeChange(0, clock);
      double multiple = change.excessDrift();
      if (Math.abs(multiple) >= NO_RATE) {
        // A mean rate that rises and levels off ends below twice its average.
        double whole = change.logMgf(new double[] {maturity()}, new Complex[] {Complex.ONE}).abs();
        drift += 2 * Math.max(Math.abs(multiple) * change.clock().v0(), 2 * whole / maturity());
      }
    }
    return drift;
  }

  /**
   * Returns about how sharply the discounted payoff can peak in time along the path of forwards, as
   * a second derivative. Where little is random, dates beside that peak all miss it alike.
   */
  public double peakCurvature() {
    Curve rate = valuation.market().rate();
    Curve yield = valuation.market().assets().get(0).dividendYield();
    double curvature = 0;
    double from = 0;
    for (double to : periodEnds()) {
      double r = forward(rate, from, to);
      double q = forward(yield, from, to);
      // At the peak qS = rK, which needs rates of one sign.
      curvature = Math.max(curvature, r * q > 0 ? Math.abs(r * (r - q)) : 0);
      from = to;
    }
    return curvature * form.strike();
  }

  /** Returns what exercise pays at a price, with no floor at 0. */
  public double exerciseValue(double price) {
    return isCall() ? price - form.strike() : form.strike() - price;
  }

  /** Returns the ends of the periods in which both forward rates are constant. */
  private double[] periodEnds() {
    return DoubleStream.concat(
            Arrays.stream(DateLadder.bends(valuation)), DoubleStream.of(maturity()))
        .filter(time -> time > 0)
        .sorted()
        .toArray();
  }

  private static double forward(Curve curve, double from, double to) {
    return (curve.rate(to) * to - curve.rate(from) * from) / (to - from);
  }

  private boolean isCall() {
    return form.type() == OptionType.CALL;
  }

  private double maturity() {
    return valuation.schedule().maturity();
  }
}
