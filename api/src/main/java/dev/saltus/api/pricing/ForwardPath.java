package dev.saltus.api.pricing;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Schedule;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The one path on which every price is its net forward, and the value of a contract on it. */
final class ForwardPath implements Paths {
  private final Valuation valuation;
  private final Market market;
  private final Schedule schedule;
  private final Map<Integer, double[]> scratch = new HashMap<>();

  ForwardPath(Valuation valuation) {
    this.valuation = valuation;
    this.market = valuation.market();
    this.schedule = valuation.schedule();
  }

  double value() {
    if (valuation.payoff().exactForm().orElse(null) instanceof EarlyExercise exercise) {
      return Arrays.stream(schedule.times())
          .map(time -> market.discount(time) * exercise.profile().value(market.netForward(0, time)))
          .reduce(0, Math::max);
    }
    double[] value = new double[1];
    valuation.value(this, value);
    return value[0];
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public int assets() {
    return market.assets().size();
  }

  @Override
  public int dates() {
    return schedule.size();
  }

  @Override
  public double spot(int asset) {
    return market.spot(asset);
  }

  @Override
  public double[] prices(int asset, int date) {
    return new double[] {market.netForward(asset, schedule.time(date))};
  }

  @Override
  public double[] logReturns(int asset, int date) {
    double time = schedule.time(date);
    double share = market.netForward(asset, time) / market.forward(asset, time);
    return new double[] {market.logGrowth(asset, time) + Math.log(share)};
  }

  @Override
  public double[] scratch(int slot) {
    return scratch.computeIfAbsent(slot, unused -> new double[1]);
  }

  @Override
  public double[] triggerChances(int date) {
    return new double[1];
  }
}
