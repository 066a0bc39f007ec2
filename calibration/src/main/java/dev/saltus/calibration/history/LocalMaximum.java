package dev.saltus.calibration.history;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.calibration.internal.TrialPoint;
import java.util.Comparator;

/**
 * The top of one hill of a likelihood.
 *
 * @param likelihood with the placing of the law under which the top was reached
 * @param converged whether the climb ended for want of any further gain
 */
record LocalMaximum(Likelihood likelihood, TrialPoint trial, boolean converged) {
  static final Comparator<LocalMaximum> BEST_FIRST =
      Comparator.comparing(LocalMaximum::trial, TrialPoint.BY_LOSS);

  CharacteristicFunction law() {
    return likelihood.law(trial.point());
  }

  double shift() {
    return likelihood.shift(law(), trial.point());
  }
}
