package dev.saltus.api.clock;

import dev.saltus.api.Experimental;

/**
 * The inputs and outputs of a {@link ClockStepper} for one block of paths. Each array has an entry
 * for each path, and may be longer than the count.
 */
@Experimental
public interface ClockDraws {
  /** Returns the number of paths. */
  int count();

  /** Returns one of the stepper's coordinates, strictly inside (0, 1); read it only. */
  double[] uniforms(int dimension);

  /** Returns a step's standard normal scores, if the stepper takes any; it may overwrite them. */
  double[] scores(int step);

  /** Returns the array for I over a step. */
  double[] times(int step);

  /** Returns the array for M over a step. */
  double[] noises(int step);

  /** Returns the array for the rate at the end of a step. */
  double[] rates(int step);

  /** Returns working space. Each slot from 0 up is another array, undefined until written. */
  double[] scratch(int slot);
}
