package dev.saltus.api.model;

import dev.saltus.api.InvalidInputException;
import java.util.List;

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

  /**
   * Returns the times at which the law changes abruptly, in any order; by default none. Methods
   * that choose their own dates converge faster with these among them.
   */
  default List<Double> knots() {
    return List.of();
  }

  /**
   * Returns the model under a change of measure. A {@link Measure} changes Lévy processes, so this
   * needs a model that is one for a period at a time, and changes each period's. By default there
   * is none.
   *
   * @param carry as in {@link Measure#apply}
   * @throws InvalidInputException if the model has no such measure
   */
  default AdditiveModel underMeasure(Measure measure, double carry) {
    throw new InvalidInputException(
        "measure",
        "measure must be mean-correcting, since this model is not made of Lévy processes in turn, as piecewise is");
  }

  @Override
  default AdditiveModel seenAfter(double elapsed) {
    return this;
  }
}
