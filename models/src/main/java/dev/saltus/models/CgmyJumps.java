package dev.saltus.models;

import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.numerics.special.ComplexMath;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * Evaluates CΓ(−Y)[(M − z)^Y − M^Y + (G + z)^Y − G^Y] without cancellation at z = 0 or at the poles
 * of Γ(−Y). Each power is written with B(w, p) = (w^p − 1)/p, which is log w at p = 0.
 */
final class CgmyJumps {
  /** Beyond this multiple of G + M, the terms that are linear in z cancel and must be left out. */
  private static final double FAR_OUT = 4;

  /** Within this distance of Y = 1 the linear terms of the two sides are cancelled by hand. */
  private static final double NEAR_ONE = 0.125;

  /** Within this share of the nearer singularity, the Taylor series is exact to rounding. */
  private static final double SERIES_SHARE = 0.03;

  private static final int SERIES_TERMS = 12;

  private final double g;
  private final double m;
  private final double y;
  private final boolean nearOne;

  /** CΓ(−Y) G^Y and CΓ(−Y) M^Y, times the factor that vanishes at the nearer pole. */
  private final double downWeight;

  private final double upWeight;
  private final double logRatio;

  /** The coefficient of z that is left when the two sides' linear terms are cancelled. */
  private final double slope;

  private final double seriesRadius;

  /** The Taylor coefficients in z / seriesRadius; entry n is that of the power n + 1. */
  private final double[] series;

  CgmyJumps(double c, double g, double m, double y) {
    this.g = g;
    this.m = m;
    this.y = y;
    nearOne = Math.abs(y - 1) < NEAR_ONE;
    double weight = nearOne ? c * Gamma.value(2 - y) / y : -c * Gamma.value(1 - y);
    downWeight = weight * Math.pow(g, y);
    upWeight = weight * Math.pow(m, y);
    logRatio = Math.log(g / m);
    slope = upWeight / m * ComplexMath.boxCox(Complex.ofCartesian(logRatio, 0), y - 1).getReal();
    seriesRadius = SERIES_SHARE * Math.min(g, m) / Math.max(1, Math.abs(y));
    series = taylorCoefficients();
  }

  /** The nth cumulant is CΓ(n − Y)(M^(Y−n) + (−1)^n G^(Y−n)). */
  private double[] taylorCoefficients() {
    double toSecond = nearOne ? y : y - 1;
    double[] coefficients = new double[SERIES_TERMS];
    coefficients[0] = toSecond * slope * seriesRadius;
    double up = toSecond * upWeight * Math.pow(seriesRadius / m, 2) / 2;
    double down = toSecond * downWeight * Math.pow(seriesRadius / g, 2) / 2;
    for (int n = 2; n <= SERIES_TERMS; n++) {
      coefficients[n - 1] = up + down;
      up *= (n - y) / (n + 1) * seriesRadius / m;
      down *= -(n - y) / (n + 1) * seriesRadius / g;
    }
    return coefficients;
  }

  boolean isFinite() {
    return Double.isFinite(downWeight + upWeight + slope);
  }

  Complex exponent(Complex u) {
    // The modulus grows like |u|^Y; these limits keep it near 1e280 or below.
    Complex near = y > 0.8 ? ComplexMath.limited(u, y > 1 + NEAR_ONE ? 1e140 : 1e245) : u;
    double re = -near.getImaginary();
    double im = near.getReal();
    if (Math.abs(re) + Math.abs(im) < seriesRadius) {
      return taylor(Complex.ofCartesian(re / seriesRadius, im / seriesRadius));
    }
    Complex logUp = ComplexMath.log1p(-re, -im, m);
    Complex logDown = ComplexMath.log1p(re, im, g);
    if (!nearOne) {
      return ComplexMath.boxCox(logUp, y)
          .multiply(upWeight)
          .add(ComplexMath.boxCox(logDown, y).multiply(downWeight));
    }
    Complex z = Complex.ofCartesian(re, im);
    return Math.abs(re) + Math.abs(im) < FAR_OUT * (g + m)
        ? closeIn(z, logUp, logDown)
        : farOut(z, logUp, logDown);
  }

  /** The two sides cancel to first order when G is close to M, which the series does exactly. */
  private Complex taylor(Complex scaled) {
    Complex sum = Complex.ZERO;
    for (int n = SERIES_TERMS - 1; n >= 0; n--) {
      sum = sum.add(series[n]).multiply(scaled);
    }
    return sum;
  }

  /** Takes w^Y − 1 = w(w^(Y−1) − 1) + (w − 1) on each side; the last terms make up the slope. */
  private Complex closeIn(Complex z, Complex logUp, Complex logDown) {
    Complex up = ComplexMath.boxCox(logUp, y - 1).multiply(z.subtractFrom(m));
    Complex down = ComplexMath.boxCox(logDown, y - 1).multiply(z.add(g));
    return up.multiply(upWeight / m).add(down.multiply(downWeight / g)).add(z.multiply(slope));
  }

  /** Measures each power against (G + z)^(Y−1), so that no term is linear in z. */
  private Complex farOut(Complex z, Complex logUp, Complex logDown) {
    double power = y - 1;
    return ComplexMath.boxCox(logUp.subtract(logDown).subtract(logRatio), power)
        .multiply(ComplexMath.exp(power * logDown.getReal(), power * logDown.getImaginary()))
        .multiply(z.subtractFrom(m))
        .add(ComplexMath.boxCox(logDown, power).multiply(g + m))
        .multiply(downWeight / g)
        .add(m * slope);
  }

  /** Returns the total mass of the Lévy measure, which is finite for Y below 0. */
  double rate() {
    return y < 0 ? (upWeight + downWeight) / y : Double.POSITIVE_INFINITY;
  }

  /** Returns the two sides for Y below 0, where a jump's size has a gamma law. */
  List<PoissonJumps> poissonJumps() {
    return List.of(
        new PoissonJumps(upWeight / y, JumpSizes.gamma(-y, 1 / m)),
        new PoissonJumps(downWeight / y, JumpSizes.gamma(-y, -1 / g)));
  }

  Cumulants cumulants() {
    return new Cumulants(
        series[0] / seriesRadius,
        2 * series[1] / Math.pow(seriesRadius, 2),
        6 * series[2] / Math.pow(seriesRadius, 3),
        24 * series[3] / Math.pow(seriesRadius, 4));
  }
}
