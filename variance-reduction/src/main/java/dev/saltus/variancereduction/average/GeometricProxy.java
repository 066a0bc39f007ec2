package dev.saltus.variancereduction.average;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Valuation;
import java.util.Arrays;

/**
 * A weighted sum of prices and its geometric proxy, Y = Σ v log(price / spot). The weights v are
 * the terms' values over the sum of their sizes, which makes Y the sum's linear part.
 *
 * @param known the constant and the terms in today's prices
 * @param size the sum of the sizes of the terms' values, today's included
 * @param terms how many prices on dates ahead have a weight
 */
record GeometricProxy(Average average, Weights logWeights, double known, double size, int terms) {
  /** Returns the proxy whose terms are valued at the given price of each asset and date. */
  static GeometricProxy of(Average average, Valuation valuation, boolean atForwards) {
    Market market = valuation.market();
    Weights weights = average.weights();
    double known = average.constant();
    double size = 0;
    int terms = 0;
    double[][] values = new double[weights.assets()][weights.dates()];
    for (int asset = 0; asset < values.length; asset++) {
      known += weights.today(asset) * market.spot(asset);
      size += Math.abs(weights.today(asset)) * market.spot(asset);
      for (int date = 0; date < weights.dates(); date++) {
        double time = valuation.schedule().time(date);
        values[asset][date] =
            weights.on(asset, date) * market.forward(asset, atForwards ? time : 0);
        size += Math.abs(values[asset][date]);
        terms += values[asset][date] != 0 && time > 0 ? 1 : 0;
      }
    }
    for (double[] row : values) {
      for (int date = 0; date < row.length && size > 0; date++) {
        row[date] /= size;
      }
    }
    return new GeometricProxy(
        average, Weights.of(new double[values.length], values), known, size, terms);
  }

  /** Returns whether some weight, today's included, has this sign. */
  boolean hasWeights(int sign) {
    Weights weights = average.weights();
    for (int asset = 0; asset < weights.assets(); asset++) {
      for (int date = -1; date < weights.dates(); date++) {
        if (sign * (date < 0 ? weights.today(asset) : weights.on(asset, date)) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Writes Y, its certain part included, for each path. */
  void values(Paths paths, double[] out) {
    Arrays.fill(out, 0, paths.count(), 0);
    logWeights.addLogReturns(paths, out);
  }
}
