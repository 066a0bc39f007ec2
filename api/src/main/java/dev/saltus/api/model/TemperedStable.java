package dev.saltus.api.model;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import dev.saltus.api.Range;

/**
 * Jumps to one side, less their mean: those of size x have the Lévy density activity × exp(−decay
 * x) / x^(1 + index). CGMY has two such parts.
 *
 * @param activity a year, above 0
 * @param decay above 0
 * @param index below 2
 * @param upward whether the jumps raise the process or lower it
 */
@Experimental
public record TemperedStable(double activity, double decay, double index, boolean upward) {
  /** Checks the numbers. */
  public TemperedStable {
    Checks.positive("activity", activity);
    Checks.positive("decay", decay);
    Range.below(2).check("index", index);
  }

  /** Returns 1 for upward jumps and −1 for downward ones. */
  public double sign() {
    return upward ? 1 : -1;
  }

  TemperedStable withHorizon(double horizon) {
    return new TemperedStable(activity / horizon, decay, index, upward);
  }

  TemperedStable tilted(double theta) {
    return new TemperedStable(activity, decay - sign() * theta, index, upward);
  }
}
