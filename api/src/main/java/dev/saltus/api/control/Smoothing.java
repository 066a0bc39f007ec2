package dev.saltus.api.control;

import dev.saltus.api.Experimental;
import dev.saltus.api.plugin.ExtensionPoint;
import dev.saltus.api.pricing.FeatureAware;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Replaces a payoff by a smoother function of the same uniforms, with the same mean. Immutable. */
@Experimental
@ExtensionPoint("smoothing")
@FunctionalInterface
public interface Smoothing extends FeatureAware {
  /** Leaves every payoff as it is. */
  Smoothing NONE = request -> Optional.empty();

  /** Returns the smoothed payoff, or nothing if this smoothing does not serve the valuation. */
  Optional<Smoothed> prepare(SimulationRequest request);

  /** A smoothed payoff. Shared between threads. */
  interface Smoothed {
    /** Returns an evaluator, for one thread, that writes each path's discounted value. */
    BiConsumer<SampleBlock, double[]> evaluator();

    /** Returns the work for one path, where one table step is 1. */
    double cost();

    /** Returns a bound on the bias that it adds to that of the steps' tables. */
    default double numericalError() {
      return 0;
    }
  }
}
