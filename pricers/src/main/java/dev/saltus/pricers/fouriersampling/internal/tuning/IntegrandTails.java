package dev.saltus.pricers.fouriersampling.internal.tuning;

import dev.saltus.pricers.fouriersampling.internal.density.ProductSampler;
import dev.saltus.pricers.fouriersampling.internal.integral.ParsevalIntegral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An integrand's modulus far out, where no pilot goes and where a variance becomes infinite. It is
 * read along the axes, the pairs of axes and the runs of neighbouring axes, which is where the
 * payoffs' transforms have their ridges. A ray with m coordinates stands for a set of m dimensions.
 */
final class IntegrandTails {
  /** In widths of the peak. */
  private static final double[] RADII = {1e2, 1e4, 1e6, 1e12};

  /** The power of the frequency, for each dimension, by which a modulus must fall. */
  private static final double LEAST_POWER = 1.1;

  /** The same in several dimensions, where a product of densities cannot follow every ridge. */
  private static final double LEAST_POWER_OF_SEVERAL = 1.3;

  /** A modulus with a lower logarithm has underflowed, whatever its power. */
  private static final double VANISHED = -1e3;

  private final int dimensions;
  private final double width;
  private final List<double[]> rays = new ArrayList<>();
  private final List<double[]> logModuli = new ArrayList<>();

  /**
   * Reads the modulus, relative to its peak.
   *
   * @param order the power of the frequency by which Greeks multiply the integrand
   */
  IntegrandTails(ParsevalIntegral integral, double[] damping, double width, int order) {
    this.dimensions = integral.dimensions();
    this.width = width;
    for (int first = 0; first < dimensions; first++) {
      for (int last = first; last < dimensions; last++) {
        addRays(first, last);
      }
    }
    double peak = integral.logPeak(damping);
    for (double[] ray : rays) {
      logModuli.add(
          Arrays.stream(RADII)
              .map(
                  radius ->
                      integral.log(damping, point(ray, radius)).getReal()
                          - peak
                          + order * Math.log(radius))
              .toArray());
    }
  }

  private void addRays(int first, int last) {
    double[] run = new double[dimensions];
    Arrays.fill(run, first, last + 1, 1);
    rays.add(run);
    if (last > first) {
      double[] opposed = new double[dimensions];
      opposed[first] = 1;
      opposed[last] = -1;
      rays.add(opposed);
    }
  }

  private double[] point(double[] ray, double radius) {
    return Arrays.stream(ray).map(entry -> entry * radius * width).toArray();
  }

  private static double extent(double[] ray) {
    return Arrays.stream(ray).map(Math::abs).sum();
  }

  /** Returns whether the modulus falls fast enough for some sampler to have a finite variance. */
  boolean decay() {
    int far = RADII.length - 1;
    double least = dimensions == 1 ? LEAST_POWER : LEAST_POWER_OF_SEVERAL;
    for (int k = 0; k < rays.size(); k++) {
      double[] moduli = logModuli.get(k);
      double power = (moduli[far - 1] - moduli[far]) / Math.log(RADII[far] / RADII[far - 1]);
      if (moduli[far] > VANISHED && power < least * extent(rays.get(k))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether every far shell adds less to a sampler's second moment than the peak does. */
  boolean areCoveredBy(ProductSampler sampler) {
    double centre = sampler.logDensity(new double[dimensions]);
    for (int k = 0; k < rays.size(); k++) {
      for (int r = 0; r < RADII.length; r++) {
        double logDensity = sampler.logDensity(point(rays.get(k), RADII[r])) - centre;
        double volume = extent(rays.get(k)) * Math.log(RADII[r]);
        if (2 * logModuli.get(k)[r] - logDensity + volume > 0) {
          return false;
        }
      }
    }
    return true;
  }
}
