package dev.saltus.api.sampling;

import java.util.random.RandomGenerator;

/** The inputs and outputs of one step for a block of paths. Arrays may be longer than the count. */
public interface Draws {
  /** Returns the number of paths. */
  int count();

  /** Returns one of the step's coordinates from the source; read it only. */
  double[] uniforms(int dimension);

  /** Returns the block's own generator, for a draw that takes a varying count of numbers. */
  RandomGenerator random();

  /** Returns the array for the increments. */
  double[] increments();

  /** Returns the array for exp(increment). */
  double[] growth();

  /** Returns the array for the likelihood ratios of a weighted sampler. */
  double[] weights();
}
