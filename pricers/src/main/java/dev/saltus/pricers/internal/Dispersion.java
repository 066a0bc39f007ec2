package dev.saltus.pricers.internal;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.MultiAssetModel;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Valuation;

/** How far prices move by a contract's last date. */
public final class Dispersion {
  private Dispersion() {}

  /**
   * Returns the least spread of the assets' log-returns, at least 0.001. It is √(4κ(1) − 8κ(½)),
   * which is the deviation of a normal law and exists whenever a forward does.
   */
  public static double of(Valuation valuation) {
    Schedule schedule = valuation.schedule();
    double time = schedule.size() == 0 ? 0 : schedule.time(schedule.size() - 1);
    double variance = time == 0 ? 0 : Double.POSITIVE_INFINITY;
    if (time > 0 && valuation.model() instanceof MarginalModel marginal) {
      CharacteristicFunction law = marginal.logReturn(time);
      variance = 4 * law.logMgf(1) - 8 * law.logMgf(0.5);
    } else if (time > 0 && valuation.model() instanceof MultiAssetModel mixed) {
      for (int asset = 0; asset < mixed.assets(); asset++) {
        double yearly = 0;
        for (int f = 0; f < mixed.factors().size(); f++) {
          LevyModel factor = mixed.factors().get(f);
          double loading = mixed.loading(asset, f);
          yearly += 4 * factor.logMgf(loading) - 8 * factor.logMgf(loading / 2);
        }
        variance = Math.min(variance, yearly * time);
      }
    }
    return Math.sqrt(Math.max(variance, 1e-6));
  }
}
