package dev.saltus.api.model;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.ExtensionPoint;

/**
 * A change to a risk-neutral measure. Pricing afterwards sets the drift that matches the market's
 * forwards, so mean correction itself changes nothing here.
 */
@ExtensionPoint("measure")
@FunctionalInterface
public interface Measure {
  /** The measure that changes the drift alone. */
  Measure MEAN_CORRECTING = (model, carry) -> model;

  /**
   * Returns the model under this measure.
   *
   * @param carry the rate less the dividend yield, a year, on average up to the contract's maturity
   * @throws InvalidInputException if no such measure exists for the model
   */
  LevyModel apply(LevyModel model, double carry);
}
