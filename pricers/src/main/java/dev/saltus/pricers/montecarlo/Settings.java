package dev.saltus.pricers.montecarlo;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Regression;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.pricers.internal.sampling.Goal;
import java.util.List;
import java.util.Optional;

/** The keys of {@code monte-carlo} as a job gave them; an empty value stands for {@code auto}. */
record Settings(
    Goal goal,
    Component<IncrementSampler> sampler,
    Component<Regression> regression,
    boolean antithetic,
    Slot<PathConstruction> constructions,
    Slot<ControlBasket> baskets,
    Slot<Smoothing> smoothings,
    Optional<Double> tilt,
    Optional<Boolean> parity) {
  /** The components that a job named or, if the slot is open, all that the pilot may try. */
  record Slot<T>(List<Component<T>> components, boolean open) {
    /** Returns the component at an index, or the engine's own at -1. */
    Component<T> at(int index, Component<T> own) {
      return index < 0 ? own : components.get(index);
    }
  }

  /** Returns whether the job asks for no controls, as plain Monte Carlo does. */
  boolean refusesControls() {
    return !baskets.open() && baskets.components().isEmpty();
  }
}
