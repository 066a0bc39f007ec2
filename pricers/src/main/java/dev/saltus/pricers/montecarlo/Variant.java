package dev.saltus.pricers.montecarlo;

import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Component;

/** What is averaged before controls: the payoff under a smoothing, a tilt and parity. */
record Variant(Component<Smoothing> smoothing, double tilt, boolean parity) {
  static final Variant PLAIN = new Variant(NoSmoothingFactory.NONE, 0, false);

  boolean isSmoothed() {
    return !smoothing.instance().equals(Smoothing.NONE);
  }

  Variant withTilt(double newTilt) {
    return new Variant(smoothing, newTilt, parity);
  }
}
