package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.api.market.CashDividend;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The walk of the only asset from stop to stop, where a stop is a date of the contract after today,
 * the time of a cash dividend, or both. On a date that is both, the contract sees the price after
 * the drop.
 *
 * @param steps one to each stop
 * @param dates for each stop, its index among the dates after today, or {@link #NO_DATE}
 * @param drops for each stop, the cash that the price loses there, or 0
 */
public record DividendWalk(RandomWalk steps, List<Integer> dates, List<Double> drops) {
  private static final int NO_DATE = -1;

  /** What a contract does on its dates. */
  public interface Rule {
    /** Returns what the value becomes on a date after today, counted from 0. */
    List<LinearPiece> on(int date, ValueFunction waiting);
  }

  /** Returns the walk up to the contract's last date. */
  public static DividendWalk of(Valuation valuation) {
    Schedule schedule = valuation.schedule();
    int first = RandomWalk.firstDate(valuation);
    Deque<CashDividend> unpaid =
        new ArrayDeque<>(valuation.market().assets().get(0).cashDividendsBy(schedule.maturity()));
    List<Double> times = new ArrayList<>();
    List<Integer> dates = new ArrayList<>();
    List<Double> drops = new ArrayList<>();
    for (int date = first; date < schedule.size(); ) {
      double time = schedule.time(date);
      CashDividend next = unpaid.peek();
      double stop =
          next != null && next.isPaidBy(time) && !next.isPaidAt(time) ? next.time() : time;
      double cash = 0;
      while (!unpaid.isEmpty() && unpaid.getFirst().isPaidBy(stop)) {
        cash += unpaid.pop().amount();
      }
      times.add(stop);
      dates.add(stop < time ? NO_DATE : date++ - first);
      drops.add(cash);
    }
    RandomWalk steps =
        dates.contains(NO_DATE) || valuation.clockedSteps().isPresent()
            ? RandomWalk.on(valuation, times)
            : RandomWalk.of(valuation);
    return new DividendWalk(steps, dates, drops);
  }

  /** Returns an envelope with the drops added, for a walk that starts from a price. */
  public ValueEnvelope envelope(ValueEnvelope contract, double start) {
    return contract
        .times(steps.greatestGrowth())
        .dropping(hasDrops() ? drops.stream().map(cash -> cash / start).toList() : List.of());
  }

  public boolean hasDrops() {
    return dropCount() > 0;
  }

  /** Returns the number of stops with a dividend. */
  public long dropCount() {
    return drops.stream().filter(cash -> cash > 0).count();
  }

  /** Returns the value today of a contract that acts on each of its dates. */
  public ValueFunction solve(StepConvolution convolution, double anchor, Rule rule) {
    int firstDrop = 0;
    while (firstDrop < drops.size() && drops.get(firstDrop) == 0) {
      firstDrop++;
    }
    ValueSurface surface = new ValueSurface(convolution, steps, anchor);
    for (int k = steps.size() - 1; k >= 0; k--) {
      int date = dates.get(k);
      for (ValueFunction value : surface.rows()) {
        List<LinearPiece> pieces = date == NO_DATE ? LinearPiece.KEEP_ALL : rule.on(date, value);
        if (drops.get(k) > 0) {
          pieces = value.beforeDrop(drops.get(k), pieces);
        }
        // Past the first drop, the law from today is no longer that of a sum of steps.
        if (k > firstDrop) {
          value.splice(pieces);
        } else {
          value.spliceKeepingBreaks(pieces);
        }
      }
      surface.stepBack(convolution.step(k));
    }
    return surface.today();
  }

  /** Returns the value today of a profile of the price on the last date. */
  public ValueFunction terminal(StepConvolution convolution, double anchor, Profile profile) {
    if (profile.equals(Profile.ZERO)) {
      return ValueFunction.atEnd(convolution, steps, anchor);
    }
    List<LinearPiece> payoff = LinearPiece.split(profile);
    if (hasDrops()) {
      int last = dates.get(dates.size() - 1);
      return solve(
          convolution, anchor, (date, waiting) -> date == last ? payoff : LinearPiece.KEEP_ALL);
    }
    ValueSurface surface = new ValueSurface(convolution, steps, anchor);
    surface.rows().forEach(value -> value.spliceKeepingBreaks(payoff));
    List<StepConvolution.Step> periods = convolution.wholePeriods();
    for (int p = periods.size() - 1; p >= 0; p--) {
      surface.stepBack(periods.get(p));
    }
    return surface.today();
  }
}
