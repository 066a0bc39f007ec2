package dev.saltus.variancereduction.basket;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * E[exp(aYₖ⁺) − 1] / a for every point Yₖ of a walk and several powers a; at a = 0 it is E[Yₖ⁺].
 *
 * <p>With M the moment generating function of a step, each is (1/2πi) ∫ M(z)^k / (z (z − a)) dz to
 * the right of both poles. Thousands of them are wanted, so they share one contour and one call of
 * the exponent at each node, which separate inverse transforms could not. The contour is z(y) = c +
 * b (sin(ω + iy) − sin ω), with the trapezoid rule in y, and each {@link #refine} halves the step.
 */
final class PositiveParts {
  /** A smaller bend damps too little to be worth its risk, and the contour stays straight. */
  private static final double LEAST_ANGLE = 0.02;

  /** The rule needs room about the contour, so growth is tested at this multiple of its bend. */
  private static final double ANGLE_MARGIN = 1.5;

  /** Growth is tested up to this y, where |z| is millions of times the scale. */
  private static final double LAST_PROBE = 16;

  private static final double FIRST_STEP = 0.25;

  /** The integrand falls at least like exp(−y), so nothing is left beyond this. */
  private static final double LAST_NODE = 42;

  private static final double NEGLIGIBLE = 1e-19;

  /** The log of the largest M^k that a contour may meet; its size is lost from the digits. */
  private static final double MAX_GROWTH = 3;

  private final IidWalk walk;
  private final double[] powers;
  private final double crossing;
  private final double scale;
  private final double angle;
  private final double[][] sums;
  private double step = 2 * FIRST_STEP;

  /** The powers must lie below the walk's highest moment. */
  PositiveParts(IidWalk walk, double[] powers) {
    this.walk = walk;
    this.powers = powers;
    double pole = Math.max(0, Arrays.stream(powers).max().orElse(0));
    this.scale = clearance(walk, pole);
    this.crossing = pole + scale;
    this.angle = safeAngle();
    this.sums = new double[powers.length][walk.steps()];
    addNodes(0, step);
  }

  private static double clearance(IidWalk walk, double pole) {
    double gap = Math.min((walk.highestMoment() - pole) / 2, 1 / walk.width());
    while (!(growth(walk, Complex.ofCartesian(pole + gap, 0))
            <= growth(walk, Complex.ofCartesian(pole, 0)) + 1)
        && gap > 1e-9) {
      gap /= 2;
    }
    return gap;
  }

  private static double growth(IidWalk walk, Complex z) {
    return z.equals(Complex.ZERO) ? 0 : walk.steps() * walk.logMgf(z).getReal();
  }

  /** Bends the wings to where the drift damps the integrand, as far as the jumps allow. */
  private double safeAngle() {
    double limit = Math.max(0, growth(walk, Complex.ofCartesian(crossing, 0))) + MAX_GROWTH;
    double widest = Math.copySign(Math.min(walk.cone(), Math.PI / 4) / 2, -walk.drift());
    for (double tried = widest; Math.abs(tried) > LEAST_ANGLE; tried /= 2) {
      double edge = ANGLE_MARGIN * tried;
      if (DoubleStream.iterate(0, y -> y < LAST_PROBE, y -> y + FIRST_STEP)
          .allMatch(y -> growth(walk, point(edge, y)) <= limit)) {
        return tried;
      }
    }
    return 0;
  }

  private Complex point(double bend, double y) {
    return Complex.ofCartesian(
        crossing + scale * Math.sin(bend) * (Math.cosh(y) - 1),
        scale * Math.cos(bend) * Math.sinh(y));
  }

  /** Halves the step, and returns the values by power and by point. */
  double[][] refine() {
    addNodes(step / 2, step);
    step /= 2;
    return Arrays.stream(sums)
        .map(row -> Arrays.stream(row).map(sum -> sum * step / Math.PI).toArray())
        .toArray(double[][]::new);
  }

  private void addNodes(double first, double spacing) {
    double[] real = new double[walk.steps()];
    double[] imaginary = new double[walk.steps()];
    for (double y = first; y < LAST_NODE; y += spacing) {
      Complex z = point(angle, y);
      Complex log = walk.logMgf(z);
      if (log.getReal() < 2 * Math.log(NEGLIGIBLE)) {
        return;
      }
      int terms = raise(log.exp(), real, imaginary);
      Complex weight =
          Complex.ofCartesian(angle, y).cos().multiply(y == 0 ? scale / 2 : scale).divide(z);
      for (int j = 0; j < powers.length; j++) {
        Complex factor = weight.divide(z.subtract(powers[j]));
        RowArithmetic.addMultiple(factor.getReal(), real, sums[j], terms);
        RowArithmetic.addMultiple(-factor.getImaginary(), imaginary, sums[j], terms);
      }
    }
  }

  /** Writes the powers of a number from the first on, and returns how many are not negligible. */
  private static int raise(Complex base, double[] real, double[] imaginary) {
    double re = base.getReal();
    double im = base.getImaginary();
    int k = 0;
    while (k < real.length && !(Math.abs(re) + Math.abs(im) < NEGLIGIBLE)) {
      real[k] = re;
      imaginary[k] = im;
      re = real[k] * base.getReal() - imaginary[k] * base.getImaginary();
      im = real[k] * base.getImaginary() + imaginary[k] * base.getReal();
      k++;
    }
    return k;
  }

  /** Returns the work to reach a usual tolerance. */
  static double cost(int steps, int powers) {
    return 400
        * (UnitCosts.FORMULA
            + 10.0 * powers
            + steps * (UnitCosts.COMPLEX + UnitCosts.PASS * powers));
  }
}
