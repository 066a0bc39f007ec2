package dev.saltus.pricers.fourier.internal.wienerhopf;

import dev.saltus.numerics.special.ComplexMath;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * The nodes at which functions of the log-price are held: as many on each of two contours as a gap
 * needs, and then each side's pole as one more. A function is Σ mass × exp(z (x − level)) over one
 * side's nodes, which converges for x on the other side of the level.
 */
final class ContourNodes {
  private final SinhContours contours;
  private final int count;
  private final Complex[] offsets;
  private final double[] weights;

  /** Takes nodes until exp(−ζ × gap) is below exp(−logAccuracy). */
  ContourNodes(SinhContours contours, double gap, double logAccuracy) {
    this.contours = contours;
    this.count = count(contours, gap, logAccuracy);
    this.offsets = new Complex[size()];
    Arrays.setAll(
        offsets,
        i ->
            i == pole() ? Complex.ofCartesian(SinhContours.CENTRE, 0) : contours.offset(i - count));
    this.weights =
        ComplexArrays.of(size(), i -> i == pole() ? Complex.ZERO : contours.weight(i - count));
  }

  static int count(SinhContours contours, double gap, double logAccuracy) {
    return contours.countTo(logAccuracy / (gap * Math.sin(contours.angle())));
  }

  SinhContours contours() {
    return contours;
  }

  /** Returns how many nodes a contour has above the real axis. */
  int count() {
    return count;
  }

  /** Returns the index of the pole, which is the last. */
  int pole() {
    return 2 * count;
  }

  int size() {
    return 2 * count + 1;
  }

  /** Returns a function of z at one side's nodes and pole. */
  double[] values(int side, UnaryOperator<Complex> function) {
    return ComplexArrays.of(size(), i -> function.apply(SinhContours.point(side, offsets[i])));
  }

  /** Returns the terms of the integral of a function of z along a contour; the pole's is 0. */
  double[] masses(int side, UnaryOperator<Complex> integrand) {
    double[] masses = ComplexArrays.product(values(side, integrand), weights);
    ComplexArrays.set(masses, pole(), Complex.ZERO);
    return masses;
  }

  /** Returns exp(z × distance), for a distance whose sign is not the side's. */
  double[] exponentials(int side, double distance) {
    return values(side, z -> exp(z, distance));
  }

  static Complex exp(Complex z, double distance) {
    return ComplexMath.exp(z.getReal() * distance, z.getImaginary() * distance);
  }
}
