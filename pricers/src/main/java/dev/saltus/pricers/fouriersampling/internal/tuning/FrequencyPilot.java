package dev.saltus.pricers.fouriersampling.internal.tuning;

import dev.saltus.pricers.fouriersampling.internal.density.ProductSampler;
import dev.saltus.pricers.fouriersampling.internal.integral.ParsevalIntegral;
import java.util.Arrays;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.numbers.complex.Complex;

/**
 * An integrand's values at a fixed set of quasi-Monte Carlo points from a wide sampler. They give
 * the variance of any other sampler without further values. The estimate never reuses them.
 */
public final class FrequencyPilot {
  private final double[][] frequencies;
  private final double[] values;
  private final double[] logDensities;
  private final double logSize;

  FrequencyPilot(ParsevalIntegral integral, double[] damping, ProductSampler wide, int points) {
    int dimensions = integral.dimensions();
    this.frequencies = new double[points][dimensions];
    this.values = new double[points];
    this.logDensities = new double[points];
    this.logSize = integral.logPeak(damping) - wide.logDensity(new double[dimensions]);
    double[][] uniforms = design(dimensions, points);
    double[] work = new double[dimensions];
    for (int i = 0; i < points; i++) {
      logDensities[i] = wide.draw(uniforms, i, work, frequencies[i]);
      Complex log = integral.log(damping, frequencies[i]);
      values[i] = realPart(log, logDensities[i] + logSize);
    }
  }

  /** Returns Re exp(log − logDivisor); a value that has underflowed needs no phase. */
  public static double realPart(Complex log, double logDivisor) {
    double modulus = Math.exp(log.getReal() - logDivisor);
    return modulus == 0 ? 0 : modulus * Math.cos(log.getImaginary());
  }

  /** Returns Hammersley's points. */
  private static double[][] design(int dimensions, int points) {
    double[][] uniforms = new double[dimensions][points];
    HaltonSequenceGenerator halton = new HaltonSequenceGenerator(dimensions);
    halton.nextVector();
    for (int i = 0; i < points; i++) {
      double[] vector = halton.nextVector();
      uniforms[0][i] = (i + 0.5) / points;
      for (int j = 1; j < dimensions; j++) {
        uniforms[j][i] = vector[j - 1];
      }
    }
    return uniforms;
  }

  double[][] frequencies() {
    return frequencies;
  }

  /** Returns the standard deviation of one sample from a sampler. */
  double deviation(ProductSampler sampler) {
    return deviation(Arrays.stream(frequencies).mapToDouble(sampler::logDensity).toArray());
  }

  /**
   * Returns the deviation under the density q with these logarithms at the points. The variance is
   * taken as ∫ (f − Vq)² / q, which is the second moment less V² without the cancellation.
   */
  double deviation(double[] logCandidate) {
    double[] ratios = new double[values.length];
    Arrays.setAll(ratios, i -> Math.exp(logCandidate[i] - logDensities[i]));
    double mean = Arrays.stream(values).average().orElseThrow();
    double total = 0;
    for (int i = 0; i < values.length; i++) {
      double gap = values[i] - mean * ratios[i];
      total += gap == 0 ? 0 : gap * gap / ratios[i];
    }
    return Math.exp(logSize) * Math.sqrt(total / values.length);
  }
}
