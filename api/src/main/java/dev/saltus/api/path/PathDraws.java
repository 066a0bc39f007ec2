package dev.saltus.api.path;

import dev.saltus.api.Experimental;
import dev.saltus.api.sampling.Draws;

/**
 * The inputs and outputs of a {@link PathGenerator} for one block of paths. Each array has an entry
 * for each path, and may be longer than the count.
 */
@Experimental
public interface PathDraws {
  /** Returns the number of paths. */
  int count();

  /** Returns one coordinate of the points, strictly inside (0, 1); read it only. */
  double[] uniforms(int coordinate);

  /** Writes the standard normal quantiles of one coordinate. */
  void normals(int coordinate, double[] out);

  /**
   * Returns what a step's sampler draws into, with its uniforms from a coordinate on. The next call
   * reuses its arrays.
   */
  Draws step(int firstCoordinate);

  /** Returns working space. Each slot from 0 up is another array, undefined until written. */
  double[] scratch(int slot);

  /**
   * Sets an asset's prices on a date from log(price / forward), whose exponential has a mean of 1.
   */
  void write(int asset, int date, double[] logOverForward);

  /**
   * Returns the array for an asset's prices on a date. A generator that has the exponentials at
   * hand may fill this and {@link #logReturns} in place of calling {@link #write}.
   */
  double[] prices(int asset, int date);

  /** Returns the array for log(price / spot) of an asset on a date. */
  double[] logReturns(int asset, int date);

  /** Returns the array in which a weighted generator puts its paths' likelihood ratios. */
  double[] weights();
}
