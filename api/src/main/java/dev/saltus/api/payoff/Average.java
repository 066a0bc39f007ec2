package dev.saltus.api.payoff;

import java.util.Arrays;

/**
 * Pays a profile of constant + Σ weight × price: an Asian, a basket or a spread. An average strike
 * is the average less the last price, with a strike of 0.
 *
 * @param constant what past fixings contribute
 * @param weights on the prices
 * @param profile of the sum
 */
public record Average(double constant, Weights weights, Profile profile) implements LevelTrait {
  @Override
  public void levels(Paths paths, double[] out) {
    double known = constant;
    for (int asset = 0; asset < weights.assets(); asset++) {
      known += weights.today(asset) * paths.spot(asset);
    }
    Arrays.fill(out, 0, paths.count(), known);
    weights.addPrices(paths, out);
  }
}
