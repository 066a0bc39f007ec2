package dev.saltus.numerics.contour;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * The trapezoid rule's nodes z(kh), k ≥ 0, on the upper half of a hyperbola, with the logarithms of
 * their weights w = g(z) z′ h / (πi). They are computed as they are needed. The integral is then
 * the sum of Re(w exp(−zx)), in which the first weight counts half.
 */
final class HyperbolaNodes {
  /** Beyond this an exponent that squares its argument overflows, so g is continued as a power. */
  private static final double LAST_EVALUATED = 1e140;

  private static final double LAST = 1e305;

  /** The least y at which the curve is far enough out for that power to be measured. */
  private static final double LEAST_MEASURED = 60;

  private static final int FIELDS = 4;

  private final UnaryOperator<Complex> logG;
  private final double crossing;
  private final double scale;
  private final double sin;
  private final double cos;
  private final double step;

  private double[] data = new double[32 * FIELDS];
  private int size;
  private int evaluated = Integer.MAX_VALUE;
  private int span;
  private double slope;
  private double bend;
  private double turn;

  /**
   * The curve is z(y) = crossing + scale (sin ω (cosh y − 1) + i cos ω sinh y), with ω the angle.
   */
  HyperbolaNodes(
      UnaryOperator<Complex> logG, double crossing, double scale, double angle, double step) {
    this.logG = logG;
    this.crossing = crossing;
    this.scale = scale;
    this.sin = Math.sin(angle);
    this.cos = Math.cos(angle);
    this.step = step;
  }

  /** Computes node k, which follows those known, and returns false if it is beyond all doubles. */
  boolean has(int k) {
    if (k < size) {
      return true;
    }
    if (size > 0 && im(size - 1) + Math.abs(re(size - 1)) > LAST) {
      return false;
    }
    if (size * FIELDS == data.length) {
      data = Arrays.copyOf(data, 2 * data.length);
    }
    if (k >= evaluated) {
      extrapolate();
    } else {
      evaluate();
    }
    return true;
  }

  private void evaluate() {
    double y = size * step;

    double grown = Math.expm1(y / 2);
    double halfSinh = 0.5 * grown * (1 + 1 / (1 + grown));
    double sinh = 2 * scale * halfSinh * (1 + grown - halfSinh);
    double rise = 2 * scale * halfSinh * halfSinh;
    double tanh = sinh / (scale + rise);
    double re = crossing + sin * rise;
    double im = cos * sinh;
    Complex log = logG.apply(Complex.ofCartesian(re, im));
    double speed = (scale + rise) * Math.sqrt(cos * cos + sin * sin * tanh * tanh);
    add(
        re,
        im,
        log.getReal() + Math.log(speed * step / Math.PI),
        log.getImaginary() - Math.atan(sin * tanh / cos));
    if (im > LAST_EVALUATED && y > LEAST_MEASURED) {
      measurePower();
    }
  }

  private void measurePower() {
    int last = size - 1;
    span = last / 4;
    evaluated = size;
    if (logWeight(last) == Double.NEGATIVE_INFINITY) {
      return;
    }
    slope = (logWeight(last) - logWeight(last - span)) / span;
    bend = Math.abs(slope - (logWeight(last - span) - logWeight(last - 2 * span)) / span) / span;
    turn = Math.abs(Math.IEEEremainder(phase(last) - phase(last - span), 2 * Math.PI)) / span;
  }

  private void extrapolate() {
    int last = evaluated - 1;
    double growth = Math.exp((size - last) * step / 2);
    add(
        re(last) * growth * growth,
        im(last) * growth * growth,
        logWeight(last) + slope * (size - last),
        phase(last));
  }

  private void add(double re, double im, double logWeight, double phase) {
    int at = size++ * FIELDS;
    data[at] = re;
    data[at + 1] = im;
    data[at + 2] = size == 1 ? logWeight - Math.log(2) : logWeight;
    data[at + 3] = logWeight == Double.NEGATIVE_INFINITY ? 0 : phase;
  }

  double re(int k) {
    return data[k * FIELDS];
  }

  double im(int k) {
    return data[k * FIELDS + 1];
  }

  double logWeight(int k) {
    return data[k * FIELDS + 2];
  }

  double phase(int k) {
    return data[k * FIELDS + 3];
  }

  /** Returns |w exp(−zx)| at node k. */
  double size(int k, double x) {
    return Math.exp(logWeight(k) - re(k) * x);
  }

  /** Returns the relative error in the size of a weight that was continued as a power. */
  double sizeDoubt(double k) {
    double beyond = k - evaluated + 1;
    return beyond <= 0 ? 0 : 2 * bend * beyond * (beyond + span);
  }

  /** Returns the error in the phase of such a weight. */
  double phaseDoubt(double k) {
    return 4 * turn * Math.max(0, k - evaluated + 1);
  }

  /** Returns the sum of the weights after the last one, over that one; infinite if they grow. */
  double remainder() {
    return slope < 0 ? 1 / Math.expm1(-slope) : Double.POSITIVE_INFINITY;
  }

  /** Returns the sum of a geometric series after two of its terms; infinite if they do not fall. */
  static double tail(double previous, double term) {
    if (term == 0) {
      return 0;
    }
    return term < previous ? term * (term / (previous - term)) : Double.POSITIVE_INFINITY;
  }
}
