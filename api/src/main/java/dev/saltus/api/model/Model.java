package dev.saltus.api.model;

import dev.saltus.api.plugin.ExtensionPoint;

/**
 * A model of log-returns: a {@link LevyModel}, an {@link AdditiveModel}, a {@link MarginalModel}, a
 * {@link LinearFactorModel} or a {@link dev.saltus.api.path.PathModel}. Implementations are
 * immutable, and equal when their parameters are, so that tables can be shared; records are both.
 */
@ExtensionPoint("model")
public interface Model {
  /** Returns the number of assets that it describes. */
  default int assets() {
    return 1;
  }

  /**
   * Returns the model as theta sees it {@code elapsed} years from now; that may be below 0. By
   * default its time runs from whatever day is today, so it is the same model. One whose law
   * changes on set days should bring those nearer, and then has no kink in time at a date on such a
   * day.
   *
   * @throws dev.saltus.api.InvalidInputException if one of those days would have passed
   */
  default Model seenAfter(double elapsed) {
    return this;
  }
}
