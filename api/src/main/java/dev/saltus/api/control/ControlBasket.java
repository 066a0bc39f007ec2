package dev.saltus.api.control;

import dev.saltus.api.plugin.ExtensionPoint;
import dev.saltus.api.pricing.FeatureAware;
import java.util.Optional;

/**
 * A family of control variates. It finds the payoffs that it serves by their traits. Immutable.
 *
 * <p>A basket that {@linkplain #handles handles} cash dividends never sees them. It gets a
 * valuation and paths with proportional dividends in their place, and a date on each ex-date. That
 * payoff has no exact form, and its traits are hints.
 */
@ExtensionPoint("controls")
@FunctionalInterface
public interface ControlBasket extends FeatureAware {
  /**
   * Returns the controls for a valuation, or nothing if the basket does not serve it. It should
   * leave costly means until {@link Controls#mean} asks. For Greeks it is called again on slightly
   * moved valuations, and must then offer the same controls.
   */
  Optional<Controls> prepare(SimulationRequest request);
}
