package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Increments;
import dev.saltus.numerics.law.LogReturnSum;
import java.util.stream.IntStream;

/**
 * The steps that take time: all but the one to a date of today.
 *
 * @param first the date on which the first of them ends
 * @param count how many there are
 * @param horizon the time of the last date
 */
record TimedSteps(int first, int count, double horizon) {
  static TimedSteps of(SimulationRequest request) {
    Schedule schedule = request.valuation().schedule();
    int dates = schedule.size();
    int first = dates > 0 && schedule.time(0) == 0 ? 1 : 0;
    return new TimedSteps(first, dates - first, dates == 0 ? 0 : schedule.time(dates - 1));
  }

  /** Returns the last date. */
  int last() {
    return first + count - 1;
  }

  /** Returns the mean length of a step. */
  double length() {
    return horizon / count;
  }

  /** Returns the same steps taken as one. */
  Increments merged(Increments increments) {
    return increments.on(Schedule.at(horizon));
  }

  /** Returns the law of an asset's log-return over all the steps. */
  CharacteristicFunction total(SimulationRequest request, int asset) {
    ClockedSteps clocked = request.valuation().clockedSteps().orElse(null);
    if (clocked != null) {
      return clocked.lawOver(asset, 0, last());
    }
    Increments increments = request.increments();
    double[][] weights = new double[increments.assets()][1];
    weights[asset][0] = 1;
    return new LogReturnSum(merged(increments), Weights.of(new double[weights.length], weights));
  }

  /** Returns whether the steps of the first factor all have one law. */
  boolean areIdenticallyDistributed(Increments increments) {
    StepLaw law = increments.law(first, 0);
    return dates().allMatch(date -> increments.law(date, 0).equals(law));
  }

  /** Returns whether there is one asset, and each of its steps is the quantile of one uniform. */
  boolean followUniforms(SimulationRequest request) {
    Increments increments = request.increments();
    return count > 0
        && increments.assets() == 1
        && increments.factors() == 1
        && dates().allMatch(date -> request.table(date, 0).isPresent());
  }

  private IntStream dates() {
    return IntStream.rangeClosed(first, last());
  }
}
