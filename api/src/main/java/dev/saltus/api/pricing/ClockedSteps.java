package dev.saltus.api.pricing;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.clock.Clock;
import dev.saltus.api.clock.ClockedFactors;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.IndependentSum;
import dev.saltus.api.model.LinearCombination.Term;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Risk-neutral log-prices under stochastic volatility: what {@link Increments} is for independent
 * steps. Step k ends on date k, and over it asset a moves by
 *
 * <pre>drift(a, k) + Σ_c Δ timeChange(a, c) + a variable with the law calendar().assetLaw(a, k),
 * </pre>
 *
 * that law's shift left out. The clocks c are independent of each other and of the last term. The
 * drifts make each price's mean its {@linkplain Market#forward forward}, so they leave cash
 * dividends out. Immutable.
 */
@Experimental
public final class ClockedSteps {
  private final List<List<TimeChange>> changes;
  private final Increments calendar;
  private final Market market;
  private final Schedule schedule;
  private final double[] steps;
  private final double[][] drifts;

  private ClockedSteps(
      List<List<TimeChange>> changes, Increments calendar, Market market, Schedule schedule) {
    this.changes = changes;
    this.calendar = calendar;
    this.market = market;
    this.schedule = schedule;
    this.steps = IntStream.range(0, calendar.dates()).mapToDouble(calendar::length).toArray();
    this.drifts = new double[changes.size()][];
    Arrays.setAll(drifts, this::drifts);
  }

  /**
   * Returns a model's steps between any dates.
   *
   * @throws InvalidInputException if it has no clock, or an asset has no finite forward
   */
  public static ClockedSteps of(Model model, Market market, Schedule schedule) {
    ClockedFactors parts = ClockedFactors.of(model);
    return new ClockedSteps(
        parts.timeChanges(), Increments.of(parts.calendar(), market, schedule), market, schedule);
  }

  private double[] drifts(int asset) {
    double[] own = new double[steps.length];
    Arrays.setAll(own, date -> calendar.drift(asset, date));
    Complex[] one = {Complex.ONE};
    for (TimeChange change : changes.get(asset)) {
      double before = 0;
      for (int date = 0; date < steps.length; date++) {
        double[] time = {schedule.time(date)};
        if (!change.hasMoment(time, new double[] {1})) {
          throw new InvalidInputException(
              "model",
              "no forward exists%s: on this clock E[exp(X)] has exploded by the time %s"
                  .formatted(
                      assets() == 1 ? "" : " for " + market.assets().get(asset).name(),
                      Checks.rounded(time[0])));
        }
        double logMean = change.logMgf(time, one).getReal();
        own[date] -= logMean - before;
        before = logMean;
      }
    }
    return own;
  }

  /** Returns the steps of the same model, in the same market, between other dates. */
  public ClockedSteps on(Schedule dates) {
    return new ClockedSteps(changes, calendar.on(dates), market, dates);
  }

  /** Returns the number of assets. */
  public int assets() {
    return changes.size();
  }

  /** Returns the number of dates, and so of steps. */
  public int dates() {
    return steps.length;
  }

  /** Returns the number of clocks: 1, but for a factor model. */
  public int clocks() {
    return changes.get(0).size();
  }

  /** Returns a clock. */
  public Clock clock(int clock) {
    return timeChange(0, clock).clock();
  }

  /** Returns how an asset moves on a clock. All assets share that clock's path and its process. */
  public TimeChange timeChange(int asset, int clock) {
    return changes.get(asset).get(clock);
  }

  /**
   * Returns the steps of what moves in calendar time, which may be nothing. Its drifts ignore the
   * clocks.
   */
  public Increments calendar() {
    return calendar;
  }

  /** Returns the length in years of the step that ends on a date; 0 for a date of today. */
  public double length(int date) {
    return steps[date];
  }

  /** Returns the certain part of an asset's log-return over the step that ends on a date. */
  public double drift(int asset, int date) {
    return drifts[asset][date];
  }

  /**
   * Returns the joint transform log E[exp(Σ z[k] R(k))], where R(k) is an asset's whole log-return
   * over step k, its drift included. The real parts must {@linkplain #hasMoment have a moment}.
   */
  public Complex logMgf(int asset, Complex[] z) {
    Complex total = Complex.ZERO;
    for (TimeChange change : changes.get(asset)) {
      total = total.add(change.logMgf(steps, z));
    }
    for (int date = 0; date < steps.length; date++) {
      total = total.add(z[date].multiply(drifts[asset][date]));
      StepLaw law = calendar.assetLaw(asset, date);
      total = law.isRandom() ? total.add(law.logMgf(z[date])) : total;
    }
    return total;
  }

  /** Returns whether the joint transform is finite at real z. Such z form a convex set. */
  public boolean hasMoment(int asset, double[] z) {
    return IntStream.range(0, steps.length)
            .allMatch(
                date ->
                    steps[date] == 0 || calendar.assetLaw(asset, date).strip().contains(z[date]))
        && changes.get(asset).stream().allMatch(change -> change.hasMoment(steps, z));
  }

  /** Returns whether every process that moves an asset has a variance. */
  boolean hasVariance() {
    return calendar.hasVariance()
        && changes.stream()
            .flatMap(List::stream)
            .allMatch(
                change -> change.scale() == 0 || Increments.isSquareIntegrable(change.process()));
  }

  /** Returns the law of Σ weights[k] R(k), with its strip; the drifts are in its shift. */
  public CharacteristicFunction lawOfSum(int asset, double[] weights) {
    List<CharacteristicFunction> laws = new ArrayList<>();
    changes.get(asset).forEach(change -> laws.add(change.lawOfSum(steps, weights)));
    double shift = laws.stream().mapToDouble(CharacteristicFunction::shift).sum();
    List<Term> terms = new ArrayList<>();
    for (int date = 0; date < steps.length; date++) {
      shift += weights[date] * drifts[asset][date];
      terms.add(Term.of(weights[date], calendar.assetLaw(asset, date)));
    }
    laws.add(StepLaw.sum(terms));
    return new IndependentSum(laws, shift);
  }

  /**
   * Returns the law of an asset's log-return over the steps to the dates from first to last,
   * inclusive, as seen today. It takes two steps of each clock, however many dates there are.
   */
  public CharacteristicFunction lawOver(int asset, int first, int last) {
    double start = first == 0 ? 0 : schedule.time(first - 1);
    double[] lengths = {start, schedule.time(last) - start};
    List<CharacteristicFunction> laws = new ArrayList<>();
    changes.get(asset).forEach(change -> laws.add(change.lawOfSum(lengths, new double[] {0, 1})));
    double shift =
        laws.stream().mapToDouble(CharacteristicFunction::shift).sum()
            + Arrays.stream(drifts[asset], first, last + 1).sum();
    laws.add(
        StepLaw.sum(
            IntStream.range(0, calendar.factors())
                .mapToObj(
                    f -> Term.of(calendar.loading(asset, f), calendar.lawOver(first, last, f)))
                .toList()));
    return new IndependentSum(laws, shift);
  }

  /** Returns the powers z for which an asset's price has a finite mean on every date. */
  public Strip strip(int asset) {
    return steps.length == 0 ? Strip.ALL : lawOver(asset, 0, steps.length - 1).strip();
  }
}
