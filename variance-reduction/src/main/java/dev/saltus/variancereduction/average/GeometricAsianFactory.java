package dev.saltus.variancereduction.average;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;

/** The basket {@code geometric-asian}. */
final class GeometricAsianFactory extends Factory<ControlBasket> {
  GeometricAsianFactory() {
    super(ControlBasket.class, "geometric-asian", "the same option on the geometric average");
  }

  @Override
  public ControlBasket create(Arguments arguments) {
    return GeometricControl::prepare;
  }
}
