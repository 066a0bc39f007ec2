package dev.saltus.calibration.history;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.calibration.internal.Trial;
import java.util.Comparator;

/**
 * The top of one hill of a likelihood.
 *
 * @param likelihood with the placing of the law under which the top was reached
 * @param converged whether the climb ended for want of any further gain
 */
record Peak(Likelihood likelihood, Trial trial, boolean converged) {
  static final Comparator<Peak> BEST_FIRST = Comparator.comparing(Peak::trial, Trial.BY_LOSS);

  CharacteristicFunction law() {
    return likelihood.law(trial.point());
  }

  double shift() {
    return likelihood.shift(law(), trial.point());
  }
}
