package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.IndependentSum;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.LinearCombination;
import dev.saltus.api.model.LinearCombination.Term;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * A random walk whose step k is {@code drifts[k]} plus a variable with the law {@code steps[k]},
 * less that law's shift. Every step takes time, and the walk's own time is the sum of those times.
 *
 * @param timeChange what moves on a random clock besides; only a {@link DividendWalk} has one
 */
public record RandomWalk(
    List<StepLaw> steps, List<Double> drifts, Optional<TimeChange> timeChange) {
  /** Creates a walk of independent steps. */
  public RandomWalk(List<StepLaw> steps, List<Double> drifts) {
    this(steps, drifts, Optional.empty());
  }

  /** Returns the walk of an asset's log-price over the dates from {@code from} up to {@code to}. */
  public static RandomWalk of(Valuation valuation, int asset, int from, int to) {
    return of(Reduction.increments(valuation), asset, from, to);
  }

  private static RandomWalk of(Increments increments, int asset, int from, int to) {
    return new RandomWalk(
        IntStream.range(from, to).mapToObj(date -> increments.assetLaw(asset, date)).toList(),
        IntStream.range(from, to).mapToObj(date -> increments.drift(asset, date)).toList());
  }

  /** Returns the walk of the only asset over all the dates after today. */
  public static RandomWalk of(Valuation valuation) {
    return of(valuation, 0, firstDate(valuation), valuation.schedule().size());
  }

  /** Returns the walk of the only asset over other times, all of them after today. */
  static RandomWalk on(Valuation valuation, List<Double> times) {
    double[] stops = times.stream().mapToDouble(Double::doubleValue).toArray();
    Schedule schedule = Schedule.of(stops[stops.length - 1], stops);
    return valuation
        .clockedSteps()
        .map(clocked -> of(clocked.on(schedule)))
        .orElseGet(() -> of(Reduction.increments(valuation).on(schedule), 0, 0, stops.length));
  }

  private static RandomWalk of(ClockedSteps clocked) {
    if (clocked.clocks() > 1) {
      throw new UnsupportedJob("a grid follows only one clock");
    }
    return new RandomWalk(
        of(clocked.calendar(), 0, 0, clocked.dates()).steps,
        IntStream.range(0, clocked.dates()).mapToObj(date -> clocked.drift(0, date)).toList(),
        Optional.of(clocked.timeChange(0, 0)));
  }

  /** Returns the index of the first date after today. */
  public static int firstDate(Valuation valuation) {
    return valuation.schedule().time(0) == 0 ? 1 : 0;
  }

  /**
   * Returns the walk from the end to the start, under the measure whose numeraire is the asset: its
   * partial sums are log(earlier price / last price).
   */
  public RandomWalk reversed() {
    List<StepLaw> mirrored = new ArrayList<>();
    for (RandomWalk period : periods()) {
      LevyModel process = LinearCombination.of(List.of(Term.of(-1, period.process().tilted(1))));
      period.steps.forEach(step -> mirrored.add(new StepLaw(process, step.time())));
    }
    Collections.reverse(mirrored);
    return new RandomWalk(
        mirrored, IntStream.range(0, size()).mapToObj(k -> -drifts.get(size() - 1 - k)).toList());
  }

  /** Returns the walk of the steps from {@code from} up to {@code to}, without any time change. */
  public RandomWalk part(int from, int to) {
    return new RandomWalk(steps.subList(from, to), drifts.subList(from, to));
  }

  /** Returns the longest runs of steps that share a process. A Lévy model has one such period. */
  public List<RandomWalk> periods() {
    List<RandomWalk> periods = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= size(); to++) {
      if (to == size() || !Objects.equals(steps.get(to).process(), steps.get(from).process())) {
        periods.add(part(from, to));
        from = to;
      }
    }
    return periods;
  }

  /** Returns the process of a walk that is one period. */
  LevyModel process() {
    return steps.get(0).process();
  }

  /** Returns the law of the sum of all the steps, without their drifts. */
  public StepLaw law() {
    return lawUntil(Double.POSITIVE_INFINITY);
  }

  /** Returns the same with the time change, whose shift it keeps. */
  public CharacteristicFunction wholeLaw() {
    if (timeChange.isEmpty()) {
      return law();
    }
    CharacteristicFunction clocked = timeChange.get().lawAt(horizon());
    return new IndependentSum(List.of(law(), clocked), clocked.shift());
  }

  /** Returns the law of the steps before a time, which may lie inside one. */
  public StepLaw lawUntil(double time) {
    List<RandomWalk> periods = periods();
    if (periods.size() == 1) {
      return new StepLaw(process(), Math.min(time, horizon()));
    }
    List<Term> terms = new ArrayList<>();
    double left = time;
    for (RandomWalk period : periods) {
      double spent = Math.min(left, period.horizon());
      terms.add(new Term(period.process(), 1, spent));
      left -= spent;
    }
    return StepLaw.sum(terms);
  }

  public int size() {
    return steps.size();
  }

  public double horizon() {
    return steps.stream().mapToDouble(StepLaw::time).sum();
  }

  double totalDrift() {
    return drifts.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Returns E[exp(partial sum)] after each step. */
  public double[] growths() {
    double[] growths = new double[size()];
    double log = 0;
    double time = 0;
    int k = 0;
    for (RandomWalk period : periods()) {
      double compensator = period.process().logMgf(1.0);
      for (StepLaw step : period.steps) {
        log += drifts.get(k) + step.time() * compensator;
        time += step.time();
        growths[k++] = Math.exp(log + logMeanOnClock(time));
      }
    }
    return growths;
  }

  private double logMeanOnClock(double time) {
    return timeChange.isEmpty()
        ? 0
        : timeChange.get().logMgf(new double[] {time}, new Complex[] {Complex.ONE}).getReal();
  }

  /** Returns the greatest of {@link #growths}, and at least 1. */
  public double greatestGrowth() {
    return Arrays.stream(growths()).reduce(1, Math::max);
  }
}
