package dev.saltus.models;

import dev.saltus.api.Range;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.numerics.special.ComplexMath;
import org.apache.commons.numbers.complex.Complex;

/** What the normal inverse Gaussian and generalised hyperbolic laws share: α² − (β + z)². */
final class Hyperbolic {
  static final Parameter<Double> ALPHA =
      Parameter.number("alpha", Range.positive(), "steepness of the tails").typically(8, 40);
  static final Parameter<Double> BETA =
      Parameter.number("beta", Range.any(), "asymmetry, between -alpha and alpha").typically(-7, 1);
  static final Parameter<Double> DELTA =
      Parameter.number("delta", Range.positive(), "scale").typically(0.1, 1);
  static final Parameter<Double> MU =
      Parameter.number("mu", Range.any(), "drift; it affects a price only through esscher")
          .typically(-0.2, 0.3)
          .withDefault(0.0);

  /** The exponent grows like δ|u|; it stops here, so that no δ makes it overflow. */
  static final double LARGEST_ARGUMENT = 1e250;

  private Hyperbolic() {}

  static void check(double alpha, double beta, double delta, double mu) {
    ALPHA.check(alpha);
    Range.open(-alpha, alpha).check(BETA.name(), beta);
    DELTA.check(delta);
    MU.check(mu);
  }

  static Strip strip(double alpha, double beta) {
    return new Strip(-alpha - beta, alpha - beta);
  }

  static void checkForward(LevyModel model, double loading, double alpha, double beta) {
    ModelChecks.forwardNeedsAbove(model, loading, ALPHA, alpha, Math.abs(beta + loading));
  }

  /** Returns γ = √(α² − β²). */
  static double gamma(double alpha, double beta) {
    return Math.sqrt(alpha - beta) * Math.sqrt(alpha + beta);
  }

  /** Returns √(α² − (β + iu)²), whose real part is positive, as a product that cannot overflow. */
  static Complex root(double alpha, double beta, Complex u) {
    return ComplexMath.sqrt(alpha - beta + u.getImaginary(), -u.getReal())
        .multiply(ComplexMath.sqrt(alpha + beta - u.getImaginary(), u.getReal()));
  }

  /** Returns γ − root, as z(2β + z) / (γ + root) with z = iu, which does not cancel. */
  static Complex fall(double beta, double gamma, Complex root, Complex u) {
    double re = -u.getImaginary();
    double im = u.getReal();
    return ComplexMath.divide(2 * beta + re, im, gamma + root.getReal(), root.getImaginary())
        .multiply(Complex.ofCartesian(re, im));
  }
}
