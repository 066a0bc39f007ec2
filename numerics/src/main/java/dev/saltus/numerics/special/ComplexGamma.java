package dev.saltus.numerics.special;

import dev.saltus.api.Checks;
import org.apache.commons.numbers.complex.Complex;

/** The gamma function of a complex argument. */
public final class ComplexGamma {
  /** B(2k) / (2k (2k − 1)), with B the Bernoulli numbers. */
  private static final double[] STIRLING = {
    1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156
  };

  private static final double SERIES_FROM = 10;

  private ComplexGamma() {}

  /**
   * Returns log Γ(z) for Re z above 0, up to a multiple of 2πi: Stirling's series, after Γ(z) = Γ(z
   * + 1) / z has moved z away from 0.
   */
  public static Complex log(Complex z) {
    Checks.positive("the real part of z", z.getReal());
    Complex far = z;
    Complex divisor = Complex.ONE;
    while (far.norm() < SERIES_FROM * SERIES_FROM || far.getReal() < 2) {
      divisor = divisor.multiply(far);
      far = far.add(1);
    }
    Complex inverse = Complex.ONE.divide(far);
    Complex square = inverse.multiply(inverse);
    Complex series = Complex.ZERO;
    for (int k = STIRLING.length - 1; k >= 0; k--) {
      series = series.multiply(square).add(STIRLING[k]);
    }
    return far.subtract(0.5)
        .multiply(far.log())
        .subtract(far)
        .add(Math.log(2 * Math.PI) / 2)
        .add(series.multiply(inverse))
        .subtract(divisor.log());
  }
}
