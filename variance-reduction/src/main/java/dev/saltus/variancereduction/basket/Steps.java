package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.law.LogReturnSum;
import java.util.stream.IntStream;

/**
 * The steps that take time: all but the one to a date of today.
 *
 * @param first the date on which the first of them ends
 * @param count how many there are
 * @param horizon the time of the last date
 */
record Steps(int first, int count, double horizon) {
  static Steps of(SimulationRequest request) {
    Schedule schedule = request.valuation().schedule();
    int dates = schedule.size();
    int first = dates > 0 && schedule.time(0) == 0 ? 1 : 0;
    return new Steps(first, dates - first, dates == 0 ? 0 : schedule.time(dates - 1));
  }

  /** Returns the last date. */
  int last() {
    return first + count - 1;
  }

  /** Returns the mean length of a step. */
  double length() {
    return horizon / count;
  }

  /** Returns the law of an asset's log-return over all the steps, taken as one. */
  CharacteristicFunction total(Valuation valuation, int asset) {
    Increments oneStep = Increments.of(valuation.model(), valuation.market(), Schedule.at(horizon));
    double[][] weights = new double[oneStep.assets()][1];
    weights[asset][0] = 1;
    return new LogReturnSum(oneStep, Weights.of(new double[weights.length], weights));
  }

  boolean areEven(Dynamics dynamics) {
    return IntStream.rangeClosed(first, last())
        .allMatch(date -> dynamics.step(date) == dynamics.step(first));
  }

  /** Returns whether there is one asset, and each of its steps is the quantile of one uniform. */
  boolean followUniforms(SimulationRequest request) {
    Dynamics dynamics = request.dynamics();
    return count > 0
        && dynamics.assets() == 1
        && dynamics.factors().size() == 1
        && request.table(last(), 0).isPresent();
  }
}
