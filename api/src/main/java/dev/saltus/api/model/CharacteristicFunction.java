package dev.saltus.api.model;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The law of a real variable {@code shift() + X}, given by the transform of X.
 *
 * <p>The shift stands apart because a short step of a pure-jump model can have most of its mass
 * within 1e-30 of it, which a sum would round away. Every method but {@link #shift} describes X.
 */
public interface CharacteristicFunction {
  /** Returns log E[exp(iuX)] on any branch, for −Im u in the strip, or u in the cone. */
  Complex log(Complex u);

  /** Returns where X has exponential moments. */
  Strip strip();

  /** Returns log E[exp(zX)], for Re z in the strip: {@link #log} at u = −iz. */
  default Complex logMgf(Complex z) {
    return log(Complex.ofCartesian(z.getImaginary(), -z.getReal()));
  }

  /** Returns log E[exp(zX)] for a real z in the strip. */
  default double logMgf(double z) {
    return z == 0 ? 0 : log(Complex.ofCartesian(0, -z)).getReal();
  }

  /** Returns the constant that is added to X. */
  default double shift() {
    return 0;
  }

  /** Returns the half-angle of the cone of analyticity, as in {@link LevyModel#cone}, or 0. */
  default double cone() {
    return 0;
  }

  /** Returns P(X = 0), the only atom that a law may have. */
  default double atom() {
    return 0;
  }

  /** Returns the density of X, if it has a closed form. */
  default Optional<Density> density() {
    return Optional.empty();
  }

  /** Returns the cumulants of X, if they have a closed form. */
  default Optional<Cumulants> cumulants() {
    return Optional.empty();
  }
}
