package dev.saltus.numerics.contour;

import dev.saltus.api.PricingException;

/** A quadrature rule for an {@link InverseTransform}, with the values of g at its nodes. */
interface QuadratureRule {
  /** The relative error of one rounding. */
  double ROUNDING = Math.ulp(1.0) / 2;

  /**
   * The rule's result.
   *
   * @param discretisation the part of the error that a finer rule would remove
   * @param rounding the part that it would not
   */
  record Sum(double value, double discretisation, double rounding) {
    /** Refuses a sum that is no number. */
    public Sum {
      if (!Double.isFinite(value)) {
        throw new PricingException(
            "the model's transform is not finite on the contour; check its exponent, strip and cone");
      }
    }

    boolean isWithin(double absolute, double relative) {
      return discretisation + rounding <= Math.max(absolute, relative * Math.abs(value));
    }

    /** Returns whether the sum is within the tolerance, or as near it as rounding allows. */
    boolean meets(double absolute, double relative) {
      return isWithin(absolute, relative) || discretisation <= 0.5 * rounding + Double.MIN_NORMAL;
    }

    Approximation result() {
      return new Approximation(value, discretisation + rounding);
    }
  }

  /** Returns whether the rule is worth trying at x. */
  boolean serves(double x);

  /** Returns the integral at x, using no more nodes than the tolerances need. */
  Sum sum(double x, double absolute, double relative);
}
