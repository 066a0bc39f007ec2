package dev.saltus.api.payoff;

import dev.saltus.api.Checks;
import java.util.Arrays;

/** Weights of either sign on each asset's price today and on each date. Immutable. */
public final class Weights {
  private final double[] today;
  private final double[][] dated;

  private Weights(double[] today, double[][] dated) {
    this.today = today;
    this.dated = dated;
  }

  /** Returns the weights {@code today[asset]} and {@code dated[asset][date]}. */
  public static Weights of(double[] today, double[][] dated) {
    Checks.require(
        today.length == dated.length && today.length > 0,
        "weights",
        dated.length + " rows",
        "have a row for each asset");
    return new Weights(
        today.clone(), Arrays.stream(dated).map(double[]::clone).toArray(double[][]::new));
  }

  /** Returns weights on one asset. */
  public static Weights of(double today, double[] dated) {
    return of(new double[] {today}, new double[][] {dated});
  }

  /** Returns the number of assets. */
  public int assets() {
    return today.length;
  }

  /** Returns the number of dates. */
  public int dates() {
    return dated[0].length;
  }

  /** Returns the weight of an asset's spot. */
  public double today(int asset) {
    return today[asset];
  }

  /** Returns the weight of an asset's price on a date. */
  public double on(int asset, int date) {
    return dated[asset][date];
  }

  /**
   * Returns, for each date, the sum of an asset's weights from that date on. In a weighted sum of
   * log-prices, that is the multiple of the step to the date.
   */
  public double[] toCome(int asset) {
    double[] sums = dated[asset].clone();
    for (int date = sums.length - 2; date >= 0; date--) {
      sums[date] += sums[date + 1];
    }
    return sums;
  }

  /** Adds the weighted prices on the dates, today's left out, to {@code sums}. */
  public void addPrices(Paths paths, double[] sums) {
    add(paths, false, sums);
  }

  /** Adds the weighted log-returns on the dates to {@code sums}. */
  public void addLogReturns(Paths paths, double[] sums) {
    add(paths, true, sums);
  }

  private void add(Paths paths, boolean logs, double[] sums) {
    int count = paths.count();
    for (int asset = 0; asset < dated.length; asset++) {
      for (int date = 0; date < dated[asset].length; date++) {
        double weight = dated[asset][date];
        if (weight != 0) {
          double[] values = logs ? paths.logReturns(asset, date) : paths.prices(asset, date);
          addMultiple(weight, values, sums, count);
        }
      }
    }
  }

  private static void addMultiple(double weight, double[] values, double[] sums, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += weight * values[i];
    }
  }
}
