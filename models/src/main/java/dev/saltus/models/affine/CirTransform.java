package dev.saltus.models.affine;

import static dev.saltus.numerics.special.ComplexMath.divide;
import static dev.saltus.numerics.special.ComplexMath.size;

import dev.saltus.api.clock.AffineExponent;
import dev.saltus.numerics.special.ComplexMath;
import org.apache.commons.numbers.complex.Complex;

/**
 * The transform of one step of a {@link CirClock}. With q = 2a + k², β = κ − ξk, the principal root
 * d = √(β² − ξ²q), r = (β − d) / ξ², E = (1 − exp(−dt)) / d and w = ξ²(r − b)E / 2,
 *
 * <pre>A = κθ (rt − (r − b) E log(1 + w) / w),   B = (qE/2 + b (exp(−dt) − ξ²rE/2)) / (1 + w).
 * </pre>
 *
 * <p>Since r = q / (β + d) too, nothing is divided by ξ or by κ, and both may be 0.
 */
final class CirTransform {
  private CirTransform() {}

  static AffineExponent of(CirClock clock, double time, Complex a, Complex k, Complex b) {
    Complex q = a.multiply(2).add(k.multiply(k));
    if (time == 0 || (size(q) == 0 && size(b) == 0)) {
      return new AffineExponent(Complex.ZERO, b);
    }
    double kappa = clock.kappa();
    double xi = clock.xi();
    double xiSquared = xi * xi;
    Complex beta = k.multiply(-xi).add(kappa);
    // The terms in k² cancel in β² − ξ²q, so they are left out.
    Complex square =
        k.multiply(-2 * kappa * xi).subtract(a.multiply(2 * xiSquared)).add(kappa * kappa);
    Complex d = ComplexMath.sqrt(square.getReal(), square.getImaginary());
    Complex decayed = averageDecay(d.multiply(time)).multiply(time);
    // Of β + d and β − d, the one that cancels is found from their product, ξ²q.
    Complex sum = beta.add(d);
    boolean sumIsLarger = size(sum) >= size(beta.subtract(d));
    Complex root =
        !sumIsLarger
            ? beta.subtract(d).divide(xiSquared)
            : size(sum) == 0 ? Complex.ZERO : divide(q, sum);
    Complex pull = root.subtract(b).multiply(xiSquared / 2);
    Complex w = pull.multiply(decayed);
    Complex onePlusW = w.add(1);
    if (!sumIsLarger && size(d) * time >= 1) {
      // Here w may be close to −1: 1 + w = ((β + d) − (β − d) exp(−dt)) / 2d − ξ²bE/2.
      Complex faded = root.multiply(xiSquared).multiply(fading(d, time));
      onePlusW =
          divide(divide(q, root).subtract(faded), d.multiply(2))
              .subtract(b.multiply(decayed).multiply(xiSquared / 2));
    }
    Complex top = q.multiply(decayed).divide(2);
    if (size(b) > 0) {
      top =
          top.add(
              b.multiply(fading(d, time).subtract(root.multiply(decayed).multiply(xiSquared / 2))));
    }
    Complex logRatio = Complex.ONE;
    if (size(w) >= 1e-100) {
      Complex log =
          size(w) < 0.5
              ? ComplexMath.log1p(w.getReal(), w.getImaginary())
              : ComplexMath.log(onePlusW.getReal(), onePlusW.getImaginary());
      logRatio = divide(log.addImaginary(2 * Math.PI * turns(pull, d, time, onePlusW)), w);
    }
    Complex integral =
        root.multiply(time).subtract(root.subtract(b).multiply(decayed).multiply(logRatio));
    return new AffineExponent(integral.multiply(kappa * clock.theta()), divide(top, onePlusW));
  }

  /**
   * Returns how often 1 + w has wound around 0. It is the spiral ((d + p) − p exp(−dt)) / d, for p
   * = w/E. While the second term is the larger, it turns with exp(−dt), give or take a principal
   * argument; from then on it stays within one of where it was.
   */
  private static double turns(Complex pull, Complex d, double time, Complex onePlusW) {

    double excess =
        ComplexMath.abs(pull.getReal(), pull.getImaginary())
            / ComplexMath.abs(pull.getReal() + d.getReal(), pull.getImaginary() + d.getImaginary());
    if (d.getImaginary() == 0 || !(excess > 1)) {
      return 0;
    }
    double crossing = Math.min(Math.log(excess) / d.getReal(), time);
    Complex there =
        crossing == time
            ? onePlusW
            : pull.multiply(averageDecay(d.multiply(crossing))).multiply(crossing).add(1);
    double turned = -d.getImaginary() * crossing;
    double phase =
        turned
            + Math.IEEEremainder(there.arg() - turned, 2 * Math.PI)
            + Math.IEEEremainder(onePlusW.arg() - there.arg(), 2 * Math.PI);
    return Math.rint((phase - onePlusW.arg()) / (2 * Math.PI));
  }

  /** Returns the first time at which 1 + w is 0, for real arguments. */
  static double explosionTime(CirClock clock, double a, double k, double b) {
    double kappa = clock.kappa();
    double xiSquared = clock.xi() * clock.xi();
    double beta = kappa - clock.xi() * k;
    double brake = beta - xiSquared * b;
    double square = kappa * (kappa - 2 * clock.xi() * k) - 2 * xiSquared * a;
    double root = Math.sqrt(Math.abs(square));
    // Twice ξ² times the first slope of B, which cannot explode unless it rises.
    double rise = xiSquared * (2 * a + k * k + b * (xiSquared * b - 2 * beta));
    if (rise <= 0 || (square >= 0 && brake >= 0)) {
      return Double.POSITIVE_INFINITY;
    }
    if (square < 0) {
      return 2 * Math.atan2(root, -brake) / root;
    }
    return root == 0 ? -2 / brake : Math.log1p(2 * root * (root - brake) / rise) / root;
  }

  private static Complex fading(Complex d, double time) {
    return ComplexMath.exp(-d.getReal() * time, -d.getImaginary() * time);
  }

  /** Returns (1 − exp(−x)) / x. */
  private static Complex averageDecay(Complex x) {
    return size(x) < 1e-100
        ? Complex.ONE
        : divide(ComplexMath.expm1(-x.getReal(), -x.getImaginary()).negate(), x);
  }
}
