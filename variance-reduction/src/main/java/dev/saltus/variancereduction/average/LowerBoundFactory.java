package dev.saltus.variancereduction.average;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;

/** The basket {@code lower-bound}. */
final class LowerBoundFactory extends Factory<ControlBasket> {
  LowerBoundFactory() {
    super(
        ControlBasket.class,
        "lower-bound",
        "the option on a sum of prices, exercised by the same sum of their logarithms");
  }

  @Override
  public ControlBasket create(Arguments arguments) {
    return LowerBoundControls::prepare;
  }
}
