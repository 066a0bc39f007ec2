package dev.saltus.pricers.internal.limit;

import dev.saltus.api.pricing.Valuation;

/** How the price of a barrier or a lookback on dates nears that of the continuous one. */
public final class MonitoringError {
  private MonitoringError() {}

  /** Returns the expansion under a valuation's model. */
  public static ErrorExpansion of(Valuation valuation) {
    return ErrorExpansion.of(0.5, 1, 1.5, 2);
  }
}
