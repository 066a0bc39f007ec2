package dev.saltus.pricers.fourier.internal.wienerhopf;

import dev.saltus.numerics.special.ComplexMath;
import dev.saltus.numerics.special.Fft;
import org.apache.commons.numbers.complex.Complex;

/**
 * Sums over the nodes of one contour, against the kernel weight / (ζ + ζ′) for each node of the
 * other. With ζ = sinh a and ζ′ = sinh b, the kernel is coth((a + b)/2) + tanh((a − b)/2) times a
 * constant, where a belongs to the node whose weight it has. That is a Hankel plus a Toeplitz
 * matrix, so one pair of FFTs gives all the sums.
 */
final class CauchySum {
  private final int sources;
  private final int targets;
  private final Fft fft;
  private final double[] hankel;
  private final double[] toeplitz;

  private CauchySum(SinhContours contours, int sources, int targets, int weighted) {
    this.sources = sources;
    this.targets = targets;
    this.fft = Fft.ofAtLeast(2 * (sources + targets));
    this.hankel = new double[2 * fft.length()];
    this.toeplitz = new double[2 * fft.length()];
    double step = contours.step();
    double size = step / (4 * Math.PI);
    double tangent = Math.tan(contours.angle());
    double tanh = Math.tanh(-(sources + targets) * step / 2);
    for (int lag = -sources - targets; lag < sources + targets; lag++) {
      int at = 2 * Math.floorMod(lag, fft.length());
      toeplitz[at + 1] = -weighted * size * tanh;
      tanh = Math.tanh((lag + 1) * step / 2);
      Complex coth = ComplexMath.divide(1, -tanh * tangent, tanh, -tangent);
      hankel[at] = size * coth.getImaginary();
      hankel[at + 1] = -size * coth.getReal();
    }
    fft.forward(hankel);
    fft.forward(toeplitz);
  }

  /** Returns the sum that integrates a function: the weights are those of the sources. */
  static CauchySum ofValues(SinhContours contours, int sources, int targets) {
    return new CauchySum(contours, sources, targets, -1);
  }

  /** Returns the sum that maps masses to masses: the weights are those of the targets. */
  static CauchySum ofMasses(SinhContours contours, int count) {
    return new CauchySum(contours, count, count, 1);
  }

  /** Returns the sums at the targets, and one more complex entry of 0, for the pole. */
  double[] apply(double[] values) {
    int length = fft.length();
    double[] spectrum = new double[2 * length];
    System.arraycopy(values, 0, spectrum, 2 * (length - sources), 2 * sources);
    System.arraycopy(values, 2 * sources, spectrum, 0, 2 * sources);
    fft.forward(spectrum);
    double[] product = new double[2 * length];
    for (int at = 0; at < 2 * length; at += 2) {
      int mirror = at == 0 ? 0 : 2 * length - at;
      product[at] =
          toeplitz[at] * spectrum[at]
              - toeplitz[at + 1] * spectrum[at + 1]
              + hankel[at] * spectrum[mirror]
              - hankel[at + 1] * spectrum[mirror + 1];
      product[at + 1] =
          toeplitz[at] * spectrum[at + 1]
              + toeplitz[at + 1] * spectrum[at]
              + hankel[at] * spectrum[mirror + 1]
              + hankel[at + 1] * spectrum[mirror];
    }
    fft.inverse(product);
    double[] sums = new double[4 * targets + 2];
    System.arraycopy(product, 2 * (length - targets), sums, 0, 2 * targets);
    System.arraycopy(product, 0, sums, 2 * targets, 2 * targets);
    return sums;
  }
}
