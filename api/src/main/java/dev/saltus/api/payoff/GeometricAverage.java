package dev.saltus.api.payoff;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Pays a profile of exp(logConstant + Σ weight × log price).
 *
 * @param logConstant what past fixings contribute
 * @param weights on the logs of the prices
 * @param profile of the product
 */
public record GeometricAverage(double logConstant, Weights weights, Profile profile)
    implements LevelTrait {
  /** Returns the log of the level if every price stayed at its spot, given by asset. */
  public double logLevelAt(IntToDoubleFunction spot) {
    double known = logConstant;
    for (int asset = 0; asset < weights.assets(); asset++) {
      double total = weights.today(asset);
      for (int date = 0; date < weights.dates(); date++) {
        total += weights.on(asset, date);
      }
      known += total * Math.log(spot.applyAsDouble(asset));
    }
    return known;
  }

  @Override
  public void levels(Paths paths, double[] out) {
    Arrays.fill(out, 0, paths.count(), logLevelAt(paths::spot));
    weights.addLogReturns(paths, out);
    for (int i = 0; i < paths.count(); i++) {
      out[i] = Math.exp(out[i]);
    }
  }
}
