package dev.saltus.models;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import dev.saltus.api.model.Subordination;
import dev.saltus.numerics.special.ComplexMath;
import org.apache.commons.numbers.complex.Complex;

/**
 * The clock Z of a model that is known to be θZ + W(Z). Since κ(z) = κ_Z(θz + z²/2), the clock's
 * exponent at s is the model's at a root z of that quadratic. The model is symmetric about −θ, so
 * both roots give one value and the square root's branch does not matter; the smaller root keeps
 * the digits near s = 0. For CGMY this is the Laplace transform of Madan and Yor.
 *
 * @param base a model whose formula holds for every z off the real axis
 */
record BrownianClock(LevyModel base, double theta) implements LevyModel {
  /** Returns the model as Brownian motion on its clock. */
  static Subordination subordination(LevyModel base, double theta) {
    return new Subordination(new BrownianClock(base, theta), theta, 1);
  }

  @Override
  public Complex exponent(Complex u) {
    double re = -2 * u.getImaginary();
    double im = 2 * u.getReal();
    if (re == 0 && im == 0) {
      return Complex.ZERO;
    }
    Complex root = ComplexMath.sqrt(theta * theta + re, im).multiply(Math.copySign(1, theta));
    return base.logMgf(ComplexMath.divide(re, im, theta + root.getReal(), root.getImaginary()));
  }

  @Override
  public Strip strip() {
    Strip strip = base.strip();
    return new Strip(Double.NEGATIVE_INFINITY, -strip.lower() * strip.upper() / 2);
  }

  /** The square root halves angles, which are measured from the negative s axis. */
  @Override
  public double cone() {
    return Math.max(0, 2 * base.cone() - Math.PI / 2);
  }

  @Override
  public double atomRate() {
    return base.atomRate();
  }
}
