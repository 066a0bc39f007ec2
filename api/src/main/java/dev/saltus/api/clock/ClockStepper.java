package dev.saltus.api.clock;

import dev.saltus.api.Experimental;

/** Maps random numbers to a clock's paths over given steps. Shared between threads. */
@Experimental
public interface ClockStepper {
  /** Returns how many uniforms a path takes beside any scores, in order of importance. */
  int dimensions();

  /**
   * Returns whether each step takes a normal {@linkplain ClockDraws#scores score}, with which its
   * noise M rises. The engine then gives those the best Sobol coordinates.
   */
  default boolean takesScores() {
    return false;
  }

  /** Writes the time, the noise and the last rate of every step, for a block of paths. */
  void advance(ClockDraws draws);

  /**
   * Returns a bound on the bias that tables and truncation give a price, as a share of its scale.
   * That of {@linkplain PathClock#substepError substeps} is not part of it.
   *
   * @param perTime by how much that share moves with the mean of all the time shown
   * @param perNoise by how much it moves with the mean of all the noise
   */
  double errorBound(double perTime, double perNoise);

  /** Returns the work for one path, where one step from a quantile table is 1. */
  double cost();
}
