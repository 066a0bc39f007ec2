package dev.saltus.pricers.internal;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.path.PathModel;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;

/** How far prices move by a contract's last date. */
public final class Dispersion {
  /** Keeps the steps of Greeks above rounding where next to nothing moves. */
  private static final double LEAST_VARIANCE = 1e-6;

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
      variance = variance(marginal.logReturn(time), 1);
    } else if (time > 0 && valuation.increments().isPresent()) {
      Increments steps = valuation.increments().get();
      for (int asset = 0; asset < steps.assets(); asset++) {
        double total = 0;
        for (int factor = 0; factor < steps.factors(); factor++) {
          total +=
              variance(steps.lawOver(0, steps.dates() - 1, factor), steps.loading(asset, factor));
        }
        variance = Math.min(variance, total);
      }
    } else if (time > 0 && valuation.clockedSteps().isPresent()) {
      ClockedSteps steps = valuation.clockedSteps().get();
      for (int asset = 0; asset < steps.assets(); asset++) {
        variance = Math.min(variance, variance(steps.lawOver(asset, 0, steps.dates() - 1), 1));
      }
    } else if (time > 0 && valuation.model() instanceof PathModel model) {
      variance = Math.pow(model.typicalDeviation(time), 2);
    }
    return Math.sqrt(Math.max(variance, LEAST_VARIANCE));
  }

  private static double variance(CharacteristicFunction law, double multiple) {
    return 4 * law.logMgf(multiple) - 8 * law.logMgf(multiple / 2);
  }
}
