package dev.saltus.samplers.increment;

import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.StepSampler;

/** One of the independent terms of an increment. Immutable. */
interface IncrementTerm {
  /**
   * Adds a draw to each increment, and if the term is weighted, its log weight to each weight.
   *
   * @param firstDimension the first of this term's coordinates of the source
   */
  void addTo(Draws draws, int firstDimension);

  /** Returns the work for one draw, as in {@link StepSampler#cost}. */
  double cost();

  /** Returns how many coordinates of the source a draw takes. */
  default int dimensions() {
    return 0;
  }

  default boolean isWeighted() {
    return false;
  }
}
