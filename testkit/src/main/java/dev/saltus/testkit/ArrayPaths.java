package dev.saltus.testkit;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Paths in plain arrays. Each array is longer than the count and padded with NaN, and scratch space
 * starts as NaN, so that code which reads what it should not is found out.
 */
final class ArrayPaths implements Paths {
  private final Market market;
  private final int count;
  private final int dates;
  private final double[][][] logReturns;
  private final double[][][] prices;
  private final Map<Integer, double[]> scratch = new HashMap<>();

  /** Takes the log-returns by asset, date and path. */
  ArrayPaths(Market market, int count, double[][][] logs) {
    this.market = market;
    this.count = count;
    this.dates = logs[0].length;
    this.logReturns = new double[logs.length][dates][];
    this.prices = new double[logs.length][dates][];
    for (int asset = 0; asset < logs.length; asset++) {
      double spot = market.spot(asset);
      for (int date = 0; date < dates; date++) {
        logReturns[asset][date] = padded(count);
        prices[asset][date] = padded(count);
        for (int path = 0; path < count; path++) {
          logReturns[asset][date][path] = logs[asset][date][path];
          prices[asset][date][path] = spot * Math.exp(logs[asset][date][path]);
        }
      }
    }
  }

  static double[] padded(int count) {
    double[] values = new double[count + 3];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  /** Returns a number that changes when any price or log-return is overwritten. */
  int fingerprint() {
    return 31 * Arrays.deepHashCode(prices) + Arrays.deepHashCode(logReturns);
  }

  /** Returns the discounted sum of what a contract pays on each path. */
  double[] values(Payoff payoff, Schedule schedule) {
    double[] totals = new double[count];
    payoff.evaluate(
        this,
        new Cashflows() {
          @Override
          public void payAtMaturity(double[] amounts) {
            add(schedule.maturity(), amounts);
          }

          @Override
          public void payOn(int date, double[] amounts) {
            add(schedule.time(date), amounts);
          }

          private void add(double time, double[] amounts) {
            double discount = market.discount(time);
            Arrays.setAll(totals, path -> totals[path] + discount * amounts[path]);
          }
        });
    return totals;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public int assets() {
    return prices.length;
  }

  @Override
  public int dates() {
    return dates;
  }

  @Override
  public double spot(int asset) {
    return market.spot(asset);
  }

  @Override
  public double[] prices(int asset, int date) {
    return prices[asset][date];
  }

  @Override
  public double[] logReturns(int asset, int date) {
    return logReturns[asset][date];
  }

  @Override
  public double[] scratch(int slot) {
    return scratch.computeIfAbsent(slot, unused -> padded(count));
  }

  @Override
  public double[] triggerChances(int date) {
    return new double[count];
  }
}
