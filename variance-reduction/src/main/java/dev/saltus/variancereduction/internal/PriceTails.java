package dev.saltus.variancereduction.internal;

import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.model.Strip;
import java.util.stream.IntStream;

/** The moments that prices have on every date, whether steps are independent or run on clocks. */
public final class PriceTails {
  private PriceTails() {}

  /** Returns the powers for which an asset's price has a mean. */
  public static Strip strip(SimulationRequest request, int asset) {
    return request
        .valuation()
        .clockedSteps()
        .map(steps -> steps.strip(asset))
        .orElseGet(() -> request.increments().strip(asset));
  }

  /** Returns whether every asset's price has a moment of this order. */
  public static boolean hasMoment(SimulationRequest request, double order) {
    return IntStream.range(0, request.valuation().model().assets())
        .allMatch(asset -> strip(request, asset).contains(order));
  }
}
