package dev.saltus.variancereduction.basket;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * A function of a walk's peak M whose mean follows from Spitzer's identity: a combination of M and
 * of its exponentials.
 */
interface PeakFunction {
  /** Returns the powers whose positive parts the mean needs; 0 stands for M itself. */
  double[] powers();

  /** Returns the value at a peak. */
  double at(double peak);

  /** Returns the mean, from the {@link PositiveParts} of each of the powers. */
  double mean(DoubleFunction<double[]> parts);

  /** Returns by how much the mean magnifies a rounding error in those of the exponentials. */
  default double magnification() {
    return 1;
  }

  /** Returns E[exp(power × M)]. */
  static double exponentialMean(double power, DoubleFunction<double[]> parts) {
    return SpitzerIdentity.exponentialMean(
        Arrays.stream(parts.apply(power)).map(x -> power * x).toArray());
  }

  /** The function sign × M. */
  record Linear(int sign) implements PeakFunction {
    @Override
    public double[] powers() {
      return new double[] {0};
    }

    @Override
    public double at(double peak) {
      return sign * peak;
    }

    @Override
    public double mean(DoubleFunction<double[]> parts) {
      return sign * SpitzerIdentity.mean(parts.apply(0));
    }
  }

  /** The function exp(sign × M). */
  record Exponential(int sign) implements PeakFunction {
    @Override
    public double[] powers() {
      return new double[] {sign};
    }

    @Override
    public double at(double peak) {
      return Math.exp(sign * peak);
    }

    @Override
    public double mean(DoubleFunction<double[]> parts) {
      return exponentialMean(sign, parts);
    }
  }
}
