package dev.saltus.variancereduction.basket;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;

/**
 * A polynomial in w = exp(−ρM) that is close to what an option on the extreme price exp(sign × M)
 * lacks from being linear in it: the distance of that price short of the strike.
 *
 * <p>It is the Chebyshev series over all of 0 < w ≤ 1. A fit to the pilot would be closer on common
 * paths, but would swing wildly on those that the pilot did not see.
 */
final class SmoothedKink implements PeakFunction {
  /** The error falls like the degree to the power −1.5, and rounding grows sixfold a degree. */
  static final int DEGREE = 10;

  private static final int NODES = 128;

  /** ρ times the peak's scale. It puts the kink and the common peaks where the nodes are dense. */
  private static final double DECAY = 1.5;

  private final double rate;

  /** The coefficients of the powers of 2w − 1, in which evaluation loses few digits. */
  private final double[] centred = new double[DEGREE + 1];

  /** The coefficients of the powers of w. */
  private final double[] plain;

  /** Takes the peak at which the price meets the strike, and the walk's standard deviation. */
  SmoothedKink(int sign, double kink, double width) {
    rate = DECAY / Math.hypot(width, kink);
    double[] series = new double[DEGREE + 1];
    for (int node = 0; node < NODES; node++) {
      double angle = Math.PI * (node + 0.5) / NODES;
      double peak = -Math.log((1 + Math.cos(angle)) / 2) / rate;
      double shortfall = peak < kink ? sign * (Math.exp(sign * kink) - Math.exp(sign * peak)) : 0;
      for (int order = 1; order <= DEGREE; order++) {
        series[order] += 2 * shortfall * Math.cos(order * angle) / NODES;
      }
    }
    for (int order = 1; order <= DEGREE; order++) {
      double[] chebyshev = PolynomialsUtils.createChebyshevPolynomial(order).getCoefficients();
      RowArithmetic.addMultiple(series[order], chebyshev, centred, chebyshev.length);
    }
    plain = PolynomialsUtils.shift(centred, -1);
    Arrays.setAll(plain, order -> Math.scalb(plain[order], order));
  }

  @Override
  public double[] powers() {
    return IntStream.rangeClosed(1, DEGREE).mapToDouble(order -> -order * rate).toArray();
  }

  @Override
  public double at(double peak) {
    double x = 2 * Math.exp(-rate * peak) - 1;
    double value = 0;
    for (int order = DEGREE; order >= 0; order--) {
      value = value * x + centred[order];
    }
    return value;
  }

  @Override
  public double mean(DoubleFunction<double[]> parts) {
    double[] powers = powers();
    double mean = plain[0];
    for (int order = 1; order <= DEGREE; order++) {
      mean += plain[order] * PeakFunction.exponentialMean(powers[order - 1], parts);
    }
    return mean;
  }

  @Override
  public double magnification() {
    return Arrays.stream(plain).map(Math::abs).sum();
  }
}
