package dev.saltus.api.model;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * An additive model given by a formula for the exponent of any period. Only {@link #exponent} and
 * {@link #strip} are required. In every method, 0 ≤ from &lt; to are years from today.
 */
public interface AdditiveExponent extends AdditiveModel {
  /**
   * Returns log E[exp(iu(X(to) − X(from)))], under the rules of {@link LevyModel#exponent}. Leave
   * out any drift: pricing sets it.
   */
  Complex exponent(Complex u, double from, double to);

  /** Returns where the step has exponential moments. */
  Strip strip(double from, double to);

  /** Returns the angle of {@link LevyModel#cone} for the step; by default 0, for none. */
  default double cone(double from, double to) {
    return 0;
  }

  /**
   * Returns −log P(X(to) = X(from)): the mean number of jumps of a step that has finitely many and
   * no diffusion, and otherwise infinity, the default.
   */
  default double meanJumps(double from, double to) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the step's cumulants, if they have a closed form; otherwise Saltus derives them. */
  default Optional<Cumulants> cumulants(double from, double to) {
    return Optional.empty();
  }

  @Override
  default StepLaw increment(double from, double to) {
    return from == to
        ? StepLaw.still(0)
        : new StepLaw(new PeriodAverage(this, from, to), to - from);
  }
}
