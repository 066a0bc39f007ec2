package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.LevelTrait;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import java.util.Optional;

/**
 * The part of a payoff that grows with the level, less its known mean. What is left of a call is
 * its put, which is bounded however heavy the right tail.
 *
 * @param slope the discounted multiple of the level
 * @param mean of the level
 */
public record ParitySplit(LevelTrait trait, double slope, double mean) {
  /**
   * Returns the split, if the payoff is exactly a profile of a level that is bounded below. Cash
   * dividends leave the level's mean unknown, since a low price does not pay them in full.
   */
  public static Optional<ParitySplit> of(Valuation valuation) {
    if (valuation.has(JobFeature.CASH_DIVIDENDS)) {
      return Optional.empty();
    }
    Market market = valuation.market();
    Schedule schedule = valuation.schedule();
    Trait form = valuation.payoff().exactForm().orElse(null);
    if (form instanceof Terminal terminal) {
      return of(terminal, valuation, market.forward(0, schedule.time(schedule.size() - 1)));
    }
    if (!(form instanceof Average average)) {
      return Optional.empty();
    }
    Weights weights = average.weights();
    double mean = average.constant();
    for (int asset = 0; asset < weights.assets(); asset++) {
      mean += weights.today(asset) * market.spot(asset);
      for (int date = 0; date < weights.dates(); date++) {
        if (weights.on(asset, date) < 0) {
          return Optional.empty();
        }
        mean += weights.on(asset, date) * market.forward(asset, schedule.time(date));
      }
    }
    return of(average, valuation, mean);
  }

  private static Optional<ParitySplit> of(LevelTrait trait, Valuation valuation, double mean) {
    double slope = valuation.discount() * trait.profile().finalSlope();
    return slope == 0 ? Optional.empty() : Optional.of(new ParitySplit(trait, slope, mean));
  }

  void subtract(Paths paths, double[] values) {
    double[] levels = paths.scratch(0);
    trait.levels(paths, levels);
    for (int i = 0; i < paths.count(); i++) {
      values[i] -= slope * (levels[i] - mean);
    }
  }
}
