package dev.saltus.numerics.special;

import org.apache.commons.numbers.complex.Complex;

/**
 * Bessel's K for a large order ν, uniformly in z. With w = z/ν and s = √(1 + w²),
 *
 * <pre>K(z) = √(π / (2νs)) exp(−νs) ((1 + s) / w)^ν Σ u_k(1/s) / (−ν)^k.</pre>
 */
final class DebyeExpansion {
  /** The terms fall like k! / (νs³)^k; from this size on, the last is below rounding. */
  private static final double SMALLEST_ORDER = 100;

  private static final double[][] POLYNOMIALS = polynomials(13);

  private DebyeExpansion() {}

  /** Returns whether the order is large, and z far enough from the turning points ±iν. */
  static boolean converges(double order, Complex z) {
    return order >= SMALLEST_ORDER
        && order * Math.pow(root(z.divide(order)).abs(), 3) >= SMALLEST_ORDER;
  }

  /** Returns log(exp(z) K(z)). */
  static Complex logScaled(double order, Complex z) {
    Complex w = z.divide(order);
    Complex root = root(w);
    Complex inverseRoot = Complex.ONE.divide(root);
    Complex sum = Complex.ZERO;
    for (int k = POLYNOMIALS.length - 1; k >= 0; k--) {
      sum = sum.divide(-order).add(value(POLYNOMIALS[k], inverseRoot));
    }
    Complex arcsinh =
        w.abs() > 1
            ? Complex.ONE.divide(w).asinh()
            : root.add(1).log().subtract(z.log()).add(Math.log(order));
    return arcsinh
        .subtract(Complex.ONE.divide(root.add(w)))
        .multiply(order)
        .add(sum.log())
        .subtract(root.log().add(Math.log(2 * order / Math.PI)).divide(2));
  }

  /** Returns √(1 + w²) without squaring w. */
  private static Complex root(Complex w) {
    return w.addImaginary(1).sqrt().multiply(w.subtractImaginary(1).sqrt());
  }

  private static Complex value(double[] coefficients, Complex p) {
    Complex value = Complex.ZERO;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      value = value.multiply(p).add(coefficients[power]);
    }
    return value;
  }

  /** Runs u_(k+1)(p) = p²(1 − p²) u_k′(p) / 2 + ∫ (1 − 5t²) u_k(t) dt / 8 from u_0 = 1. */
  private static double[][] polynomials(int count) {
    double[][] polynomials = new double[count][];
    polynomials[0] = new double[] {1};
    for (int k = 1; k < count; k++) {
      double[] previous = polynomials[k - 1];
      polynomials[k] = new double[previous.length + 3];
      for (int power = 0; power < previous.length; power++) {
        polynomials[k][power + 1] += previous[power] * (power / 2.0 + 1.0 / (8 * (power + 1)));
        polynomials[k][power + 3] -= previous[power] * (power / 2.0 + 5.0 / (8 * (power + 3)));
      }
    }
    return polynomials;
  }
}
