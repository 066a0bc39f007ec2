package dev.saltus.api.model;

/**
 * A model of one asset whose steps are independent, with a law that may change with time. It gives
 * the law of a step, and gets all that a {@link LevyModel} does. To give that law by a formula,
 * implement {@link AdditiveExponent}.
 */
public interface AdditiveModel extends MarginalModel {
  /**
   * Returns the law of the log-return between two times, 0 ≤ from ≤ to, in years from today. The
   * exponents of two adjacent periods must add up to that of the whole. The law's own {@link
   * StepLaw#time} need not be to − from: it may be what passes on another clock. Equal laws should
   * be equal objects, which then share a table.
   */
  StepLaw increment(double from, double to);

  @Override
  default CharacteristicFunction logReturn(double time) {
    return increment(0, time);
  }

  @Override
  default AdditiveModel seenAfter(double elapsed) {
    return this;
  }
}
