package dev.saltus.models;

import dev.saltus.api.model.Cumulants;
import dev.saltus.numerics.special.BesselK;
import dev.saltus.numerics.special.ComplexMath;
import org.apache.commons.numbers.complex.Complex;

/**
 * The generalised inverse Gaussian law, whose density is proportional to x^(λ−1) exp(−(δ²/x + γ²x)
 * / 2). It is the variance of the normal mixture that makes the generalised hyperbolic law.
 */
final class InverseGaussianMixing {
  /** Within this share of its radius of convergence, four cumulants give the transform. */
  private static final double SERIES_SHARE = 1e-4;

  /** A node whose weight has a smaller log adds less than 1e-34 to any moment. */
  private static final double NEGLIGIBLE_LOG = -80;

  private final double lambda;
  private final double delta;
  private final double gamma;
  private final BesselK bessel;
  private final double logScaledAtZero;
  private final Cumulants cumulants;

  InverseGaussianMixing(double lambda, double delta, double gamma) {
    this.lambda = lambda;
    this.delta = delta;
    this.gamma = gamma;
    bessel = BesselK.ofOrder(lambda);
    logScaledAtZero = bessel.logScaled(delta * gamma);
    cumulants = integrateCumulants(lambda, delta * gamma, delta / gamma);
  }

  Cumulants cumulants() {
    return cumulants;
  }

  /**
   * Returns log E[exp(sZ)] = log((γ/root)^λ K_λ(δ root) / K_λ(δγ)).
   *
   * @param root √(γ² − 2s), in the right half-plane
   * @param fall γ − root, computed without cancellation
   */
  Complex logMgf(Complex root, Complex fall) {
    if (Math.abs(fall.getReal()) + Math.abs(fall.getImaginary()) < SERIES_SHARE * gamma) {
      return series(fall.multiply(root.add(gamma)).divide(2));
    }
    return bessel
        .logScaled(root.multiply(delta))
        .subtract(logScaledAtZero)
        .subtract(
            ComplexMath.log(root.getReal() / gamma, root.getImaginary() / gamma).multiply(lambda))
        .add(fall.multiply(delta));
  }

  private Complex series(Complex s) {
    return s.multiply(cumulants.fourth() / 24)
        .add(cumulants.third() / 6)
        .multiply(s)
        .add(cumulants.variance() / 2)
        .multiply(s)
        .add(cumulants.mean())
        .multiply(s);
  }

  /**
   * Integrates over y = log(x/scale), whose density is proportional to exp(λy − ζ cosh y), by the
   * trapezoid rule about the mode. Ratios of Bessel functions would cancel when ζ is large.
   */
  private static Cumulants integrateCumulants(double lambda, double zeta, double scale) {
    double curvature = Math.hypot(lambda, zeta);
    double steep = (curvature + Math.abs(lambda)) / 2;
    double gentle = zeta / 2 * (zeta / 2 / steep);
    double rising = lambda > 0 ? steep : gentle;
    double falling = lambda > 0 ? gentle : steep;
    double step = 0.3 / Math.sqrt(curvature + 4);
    double[] sums = new double[5];
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int node = Math.max(0, direction); ; node++) {
        double y = direction * node * step;
        double logWeight = lambda * y - rising * Math.expm1(y) - falling * Math.expm1(-y);
        if (!(logWeight + 4 * Math.max(0, y) > NEGLIGIBLE_LOG)) {
          break;
        }
        double term = Math.exp(logWeight);
        for (int power = 0; power < sums.length; power++) {
          sums[power] += term;
          term *= Math.expm1(y);
        }
      }
    }
    return fromMoments(sums, scale * 2 * rising / zeta);
  }

  /** Converts the sums of (x/mode − 1)^k. */
  private static Cumulants fromMoments(double[] sums, double mode) {
    double first = sums[1] / sums[0];
    double second = sums[2] / sums[0];
    double third = sums[3] / sums[0];
    double variance = second - first * first;
    double centralThird = third - first * (3 * second - 2 * first * first);
    double centralFourth =
        sums[4] / sums[0] - first * (4 * third - first * (6 * second - 3 * first * first));
    return new Cumulants(
        mode * (1 + first),
        mode * mode * variance,
        Math.pow(mode, 3) * centralThird,
        Math.pow(mode, 4) * (centralFourth - 3 * variance * variance));
  }
}
