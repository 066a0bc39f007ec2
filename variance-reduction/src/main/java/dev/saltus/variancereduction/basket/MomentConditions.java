package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.SimulationRequest;
import dev.saltus.variancereduction.internal.PriceTails;

/** Which controls the model's tails allow. */
final class MomentConditions {
  private MomentConditions() {}

  /**
   * Returns whether a control may grow like an asset's price. It needs a variance. Its sample
   * variance is erratic without a fourth moment, so it needs that too, unless the payoff has the
   * same tail: then the control takes it away.
   */
  static boolean allowPrice(SimulationRequest request, int asset) {
    int order = request.valuation().payoff().growth() >= 1 ? 2 : 4;
    return PriceTails.strip(request, asset).contains(order);
  }

  /** Returns whether a control may grow like the log of an asset's price, in both directions. */
  static boolean allowLog(SimulationRequest request, int asset) {
    return PriceTails.strip(request, asset).lower() < 0;
  }
}
