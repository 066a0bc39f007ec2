package dev.saltus.api.model;

/**
 * A model of one asset whose steps are independent, with a law that may change with time. It gives
 * the law of a step, and gets all that a {@link LevyModel} does.
 */
public interface AdditiveModel extends MarginalModel {
  /**
   * Returns the law of the log-return between two times, 0 ≤ from ≤ to, in years from today. Its
   * {@link StepLaw#time} is to − from, so its process is the period's average. The exponents of two
   * adjacent periods must add up to that of the whole. Equal laws should be equal objects, which
   * then share a table.
   */
  StepLaw increment(double from, double to);

  @Override
  default CharacteristicFunction logReturn(double time) {
    return increment(0, time);
  }
}
