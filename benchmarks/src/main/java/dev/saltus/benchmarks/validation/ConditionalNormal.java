package dev.saltus.benchmarks.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;

/** A log-return that is normal once the number of jumps, or a random clock, is known. */
record ConditionalNormal(List<Part> parts) {
  record Part(double weight, double mean, double variance) {}

  /** Weights below this share of the greatest are left out. */
  private static final double NEGLIGIBLE = 1e-30;

  /** A gamma clock below this many years is taken to stand still. */
  private static final double STILL = 1e-40;

  static ConditionalNormal normal(double variance) {
    return new ConditionalNormal(List.of(new Part(1, 0, variance)));
  }

  /** Returns a diffusion with a Poisson number of normal jumps. */
  static ConditionalNormal poisson(double variance, double jumps, double jumpMean, double jumpStd) {
    List<Part> parts = new ArrayList<>();
    double weight = Math.exp(-jumps);
    for (int n = 0; n <= jumps || weight > NEGLIGIBLE; n++) {
      parts.add(new Part(weight, n * jumpMean, variance + n * jumpStd * jumpStd));
      weight *= jumps / (n + 1);
    }
    return new ConditionalNormal(parts);
  }

  /**
   * Returns Brownian motion on a clock, by the trapezoid rule in x = log(clock / its mean), which
   * converges geometrically.
   *
   * @param logDensity of x, up to a constant
   * @param shape the squared mean of the clock over its variance
   * @param leftDecay the rate at which the density falls as x goes to −∞, if it is exponential
   */
  static ConditionalNormal onClock(
      double meanClock,
      double shape,
      DoubleUnaryOperator logDensity,
      double leftDecay,
      double drift,
      double variance) {
    double step = 0.15 / Math.sqrt(Math.max(1, shape));
    List<Part> parts = new ArrayList<>();
    for (int direction : new int[] {1, -1}) {
      for (int node = direction > 0 ? 0 : -1; ; node += direction) {
        double clock = meanClock * Math.exp(node * step);
        double weight = Math.exp(logDensity.applyAsDouble(node * step));
        // Far to the left the weights are a geometric series.
        double rest = clock < STILL ? -1 / Math.expm1(-leftDecay * step) : 1;
        parts.add(new Part(weight * rest, drift * clock, variance * clock));
        if (clock < STILL || weight < NEGLIGIBLE * NEGLIGIBLE) {
          break;
        }
      }
    }
    double total = parts.stream().mapToDouble(Part::weight).sum();
    return new ConditionalNormal(
        parts.stream().map(p -> new Part(p.weight / total, p.mean, p.variance)).toList());
  }

  ConditionalNormal scaled(double scale) {
    return new ConditionalNormal(
        parts.stream()
            .map(p -> new Part(p.weight, scale * p.mean, scale * scale * p.variance))
            .toList());
  }

  /** Returns the law after an independent normal variable with no mean is added. */
  ConditionalNormal blurred(double variance) {
    return new ConditionalNormal(
        parts.stream().map(p -> new Part(p.weight, p.mean, p.variance + variance)).toList());
  }

  /** Returns the mean of (constant + slope × exp(X)) over the event X > threshold. */
  double above(double threshold, double constant, double slope) {
    return parts.stream()
        .mapToDouble(
            part -> {
              double deviation = Math.sqrt(part.variance);
              double d = (part.mean - threshold) / deviation;
              return part.weight
                  * (constant * cdf(d)
                      + slope * Math.exp(part.mean + part.variance / 2) * cdf(d + deviation));
            })
        .sum();
  }

  private static double cdf(double x) {
    return Erfc.value(-x / Math.sqrt(2)) / 2;
  }
}
