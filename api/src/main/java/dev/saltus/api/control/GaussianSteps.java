package dev.saltus.api.control;

import dev.saltus.api.Experimental;

/**
 * The steps of a block of paths of one asset, given their clock and their jumps. The log-return
 * over the step to a date is then mean + deviation × score, and the scores are independent standard
 * normals. The arrays have an entry for each path, and are for reading only.
 */
@Experimental
public interface GaussianSteps {

  /** Returns the conditional deviation of the step to a date, which may be 0. */
  double[] deviations(int date);

  /** Returns the scores from which the block's own paths were made. */
  double[] scores(int date);
}
