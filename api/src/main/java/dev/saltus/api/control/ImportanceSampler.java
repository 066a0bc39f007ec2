package dev.saltus.api.control;

import dev.saltus.api.Experimental;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.plugin.ExtensionPoint;
import java.util.Optional;

/**
 * Sends more points to where the payoff matters, and weights them back. The payoff, its controls
 * and every Greek share the moved points and their weights. Immutable.
 */
@Experimental
@ExtensionPoint("importance")
@FunctionalInterface
public interface ImportanceSampler {
  /** Leaves every point where it is. */
  ImportanceSampler NONE = request -> Optional.empty();

  /** Returns the law to sample from, or nothing if this sampler does not serve the request. */
  Optional<Proposal> prepare(ImportanceRequest request);

  /** A law of the points other than the uniform one. Shared between threads. */
  @FunctionalInterface
  interface Proposal {
    /**
     * Moves uniform points in place, and writes one over the density of each moved point. That
     * density must be positive everywhere. Keep the weights bounded: a region that is seldom
     * reached hides from the error bar too.
     *
     * @param uniforms by coordinate and point, strictly inside (0, 1) before and after: the
     *     generator's coordinates, and then the {@link #extraDimensions}
     */
    void move(double[][] uniforms, int count, double[] weights);

    /** Returns how many further uniforms it takes for its own choices. */
    default int extraDimensions() {
      return 0;
    }

    /** Returns the work to move one point, where one step from a quantile table is 1. */
    default double cost() {
      return 1;
    }

    /**
     * Returns a weighted generator that takes the place of the model's own, on the same uniforms
     * and the extra ones. That reaches tails which lie beyond the last double below 1. It is asked
     * again for each valuation of a Greek, and must follow the request that it gets here, not the
     * one that was prepared. Smoothings, and controls that read the uniforms, do not serve such
     * paths.
     */
    default Optional<PathGenerator> generator(ImportanceRequest request) {
      return Optional.empty();
    }
  }
}
