package dev.saltus.pricers.montecarlo;

import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Spec;

/** The smoothing {@code none}. */
final class NoSmoothingFactory extends Factory<Smoothing> {
  static final Component<Smoothing> NONE = new Component<>(Smoothing.NONE, Spec.of("none"));

  NoSmoothingFactory() {
    super(Smoothing.class, NONE.name(), "averages the payoff as it is");
  }

  @Override
  public Smoothing create(Arguments arguments) {
    return NONE.instance();
  }
}
