package dev.saltus.api.model;

/**
 * A model of one asset whose log-return has a known transform at each single date, as in any affine
 * model. It prices what depends on one date.
 */
public interface MarginalModel extends Model {
  /** Returns the law of the log-return from today to {@code time}, in years and above 0. */
  CharacteristicFunction logReturn(double time);
}
