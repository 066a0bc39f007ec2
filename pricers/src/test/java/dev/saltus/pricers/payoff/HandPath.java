package dev.saltus.pricers.payoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Curve;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** One path that a test writes out, and what a contract pays on it. */
final class HandPath implements Paths, Cashflows {
  private final Market market;
  private final double[][] prices;
  private final double[] chances;
  private final Map<Integer, double[]> scratch = new HashMap<>();
  private final double[] paid;

  /** Takes a row of prices for each asset. */
  HandPath(Market market, double[]... prices) {
    this.market = market;
    this.prices = prices;
    this.chances = new double[dates()];
    this.paid = new double[dates() + 1];
  }

  /** Returns a path of one asset that starts from 100. */
  static HandPath of(double... prices) {
    return new HandPath(Market.of(100, 0.05), prices);
  }

  static Market market(double... spots) {
    return new Market(
        IntStream.range(0, spots.length).mapToObj(a -> Asset.of("A" + a, spots[a], 0)).toList(),
        Curve.flat(0.05));
  }

  HandPath steered(double... triggerChances) {
    System.arraycopy(triggerChances, 0, chances, 0, chances.length);
    return this;
  }

  /** Returns what is paid on each date and, last, at maturity. */
  double[] flows(Payoff payoff) {
    payoff.check(market);
    assertThat(payoff.schedule().size()).as("the number of dates").isEqualTo(dates());
    Arrays.fill(paid, 0);
    payoff.evaluate(this, this);
    return paid.clone();
  }

  /** Asserts that the contract pays this amount at maturity, and nothing before. */
  void pays(Payoff payoff, double amount) {
    double[] expected = new double[paid.length];
    expected[dates()] = amount;
    assertThat(flows(payoff)).containsExactly(expected, within(1e-12));
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public int assets() {
    return prices.length;
  }

  @Override
  public int dates() {
    return prices[0].length;
  }

  @Override
  public double spot(int asset) {
    return market.spot(asset);
  }

  @Override
  public double[] prices(int asset, int date) {
    return new double[] {prices[asset][date]};
  }

  @Override
  public double[] logReturns(int asset, int date) {
    return new double[] {Math.log(prices[asset][date] / spot(asset))};
  }

  @Override
  public double[] scratch(int slot) {
    return scratch.computeIfAbsent(slot, unused -> new double[] {Double.NaN});
  }

  @Override
  public double[] triggerChances(int date) {
    return new double[] {chances[date]};
  }

  @Override
  public void payAtMaturity(double[] amounts) {
    paid[dates()] += amounts[0];
  }

  @Override
  public void payOn(int date, double[] amounts) {
    paid[date] += amounts[0];
  }
}
