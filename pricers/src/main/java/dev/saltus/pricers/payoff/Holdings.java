package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.plugin.Parameter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * How much of each asset a basket holds.
 *
 * @param weights one for each asset, of either sign and not all 0
 */
record Holdings(List<Double> weights) {
  static final Parameter<List<Double>> KEY =
      Parameter.numbers(
              "weights", Range.any(), "one for each asset; by default equal and summing to 1")
          .optional();

  Holdings {
    weights = KEY.check(List.copyOf(weights));
    Checks.require(
        weights.stream().anyMatch(weight -> weight != 0), "weights", weights, "not all be 0");
  }

  static Holdings equal(Market market) {
    int assets = market.assets().size();
    return new Holdings(Collections.nCopies(assets, 1.0 / assets));
  }

  boolean isLongOnly() {
    return weights.stream().allMatch(weight -> weight >= 0);
  }

  /** Returns other weights for as many assets. */
  Holdings replaced(double... others) {
    Checks.require(
        others.length == weights.size(),
        "weights",
        others.length,
        "number " + weights.size() + ", one for each asset");
    return new Holdings(Arrays.stream(others).boxed().toList());
  }

  /** Returns the option on the average of the basket's value over the fixings. */
  Average average(Fixings fixings, Profile option) {
    double[] shares = fixings.weights(fixings.ahead().size());
    double[] today = new double[weights.size()];
    double[][] dated = new double[weights.size()][];
    for (int asset = 0; asset < today.length; asset++) {
      double weight = weights.get(asset);
      today[asset] = weight * fixings.spotWeight();
      dated[asset] = Arrays.stream(shares).map(share -> weight * share).toArray();
    }
    return new Average(fixings.pastShare(), Weights.of(today, dated), option);
  }

  /** Returns the option on the basket's value at maturity. */
  Average at(double maturity, Profile option) {
    return average(Fixings.on(Schedule.at(maturity)), option);
  }

  /** Refuses a market of other assets, and a negative strike on a value that is never negative. */
  void check(Market market, Profile option) {
    LevelContract.checkAssets(market, weights.size());
    double strike = option.legs().get(0).strike();
    Checks.require(
        strike >= 0 || !isLongOnly(),
        "strike",
        strike,
        "be at least 0 unless a weight is negative");
  }

  /** Returns the largest of the strike and today's values of the long and the short side. */
  double scale(Market market, Profile option) {
    double held = 0;
    double owed = 0;
    for (int asset = 0; asset < weights.size(); asset++) {
      double value = weights.get(asset) * market.spot(asset);
      held += Math.max(value, 0);
      owed += Math.max(-value, 0);
    }
    return Math.max(Math.max(held, owed), LevelContract.largestStrike(option));
  }

  /** Returns 1 if the option gains without bound from some asset's rise, and otherwise 0. */
  double growth(Profile option) {
    int sign = option.legs().get(0).type().sign();
    return weights.stream().anyMatch(weight -> sign * weight > 0) ? 1 : 0;
  }
}
