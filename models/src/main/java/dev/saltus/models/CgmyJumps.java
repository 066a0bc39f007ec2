package dev.saltus.models;

import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.numerics.ComplexMath;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * Evaluates CΓ(−Y)[(M − z)^Y − M^Y + (G + z)^Y − G^Y] without cancellation at z = 0 or at the poles
 * of Γ(−Y). Each power is written with B(w, p) = (w^p − 1)/p, which is log w at p = 0.
 */
final class CgmyJumps {
  /** Within this distance of Y = 1 the linear terms of the two sides are cancelled by hand. */
  private static final double NEAR_ONE = 0.125;

  private final double g;
  private final double m;
  private final double y;
  private final boolean nearOne;

  /** CΓ(−Y) G^Y and CΓ(−Y) M^Y, times the factor that vanishes at the nearer pole. */
  private final double downWeight;

  private final double upWeight;
  private final double logRatio;

  /** CΓ(−Y)(G^(Y−1) − M^(Y−1)), for Y near 1. */
  private final double slope;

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
  }

  boolean isFinite() {
    return Double.isFinite(downWeight + upWeight);
  }

  Complex exponent(Complex u) {
    Complex near = y > 0.8 ? ComplexMath.limited(u, y > 1 + NEAR_ONE ? 1e140 : 1e245) : u;
    double re = -near.getImaginary();
    double im = near.getReal();
    Complex logUp = ComplexMath.log1p(-re, -im, m);
    Complex logDown = ComplexMath.log1p(re, im, g);
    if (!nearOne) {
      return ComplexMath.boxCox(logUp, y)
          .multiply(upWeight)
          .add(ComplexMath.boxCox(logDown, y).multiply(downWeight));
    }
    Complex z = Complex.ofCartesian(re, im);
    return Math.abs(re) + Math.abs(im) < 4 * (g + m)
        ? nearOrigin(z, logUp, logDown)
        : farOut(z, logUp, logDown);
  }

  /** Takes w^Y − 1 = w(w^(Y−1) − 1) + (w − 1) on each side; the last terms make up the slope. */
  private Complex nearOrigin(Complex z, Complex logUp, Complex logDown) {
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

  /** The nth cumulant is CΓ(n − Y)(M^(Y−n) + (−1)^n G^(Y−n)). */
  Cumulants cumulants() {
    double mean = nearOne ? y * slope : downWeight / g - upWeight / m;
    double toSecond = nearOne ? y : y - 1;
    double up = toSecond * upWeight / (m * m);
    double down = toSecond * downWeight / (g * g);
    return new Cumulants(
        mean,
        up + down,
        (2 - y) * (up / m - down / g),
        (2 - y) * (3 - y) * (up / (m * m) + down / (g * g)));
  }
}
