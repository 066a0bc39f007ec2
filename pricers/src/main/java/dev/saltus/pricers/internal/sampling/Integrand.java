package dev.saltus.pricers.internal.sampling;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Pricer;
import java.util.List;

/** Functions on the unit cube whose means are wanted. The first decides when to stop. Immutable. */
public interface Integrand {
  /** Returns the number of coordinates of a point. */
  int dimensions();

  /** Returns the number of functions. */
  int outputs();

  /** Returns how many points an evaluator takes at once: a power of two. */
  int batch();

  /** Returns about how many seconds one point takes, from a count of work. */
  double cost();

  /** Returns how far from the mean the first function may be at a point that no sample has met. */
  double unseenSize();

  /**
   * Returns the size of spikes in the first function that a sample may miss, whatever else varies.
   */
  default double spikeSize() {
    return 0;
  }

  /** Returns the decisions from which {@link Pricer#restore} rebuilds this integrand. */
  Spec plan();

  /** Returns an evaluator for one thread. */
  Evaluator newEvaluator();

  /**
   * Returns what shows how large the functions get on points too rare for a run to meet, the probe
   * of single coordinates first. Only the thread that runs the job asks.
   */
  default List<TailProbe> probes() {
    return List.of();
  }

  /**
   * Returns by how much a sample's mean of a function may be off, because it has met none of the
   * values beyond its own.
   */
  default double missedMean(int output, Tally sample) {
    return probes().stream().mapToDouble(probe -> probe.missedMean(output, sample)).max().orElse(0);
  }

  /** Returns the deviation below which a function counts as constant but for its errors. */
  default double noise(int output) {
    return 0;
  }

  /** Returns how many paths one point stands for: 2 for an antithetic pair. */
  default int pathsPerPoint() {
    return 1;
  }

  /** Evaluates the functions on batches of points. It may keep working space. */
  @FunctionalInterface
  interface Evaluator {
    /**
     * Writes function j at point i to {@code out[j][i]}.
     *
     * @param uniforms by coordinate and point; the evaluator may overwrite them
     * @param key a seed that belongs to this batch, for any further random numbers
     */
    void evaluate(double[][] uniforms, int count, long key, double[][] out);
  }
}
