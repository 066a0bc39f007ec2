package dev.saltus.pricers.fourier.internal.rate;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * One step of a {@link RateGrid} at evenly spaced frequencies u: the matrices that take f to
 * E[exp(zΔX) f(v′) | v], for z = tilt + iu.
 *
 * <p>The higher the frequency, the lower the rates whose transform has not died out, so the
 * matrices vary on the scale of u itself. A few are computed in each octave, and the rest
 * interpolated.
 */
public final class RateTransition {
  /** By row, column and frequency. */
  private final double[][][] re;

  private final double[][][] im;

  /** The matrices for z = 0 and z = 1. */
  private final double[][] ofCash;

  private final double[][] ofShares;

  /** Computes the matrices of a step of some years, for u = 0, spacing, 2 × spacing, … */
  public RateTransition(RateGrid grid, double step, double tilt, double spacing, int frequencies) {
    int size = grid.size();
    this.re = new double[size][size][frequencies];
    this.im = new double[size][size][frequencies];
    this.ofCash = grid.transition(Complex.ZERO, step).re;
    this.ofShares = grid.transition(Complex.ONE, step).re;
    int samples = grid.resolution().samples();
    double[][] weights = new double[samples][frequencies];
    for (int from = 0, to; from < frequencies; from = to) {
      // The last octave takes what is left, so that none is short.
      to = from == 0 ? samples : 5 * from / 2 >= frequencies ? frequencies : 2 * from;
      ChebyshevNodes nodes = new ChebyshevNodes(from, to - 1, samples);
      boolean each = to - from == samples;
      for (int k = from; k < to; k++) {
        double[] own = nodes.weightsAt(each ? nodes.node(k - from) : k);
        for (int n = 0; n < samples; n++) {
          weights[n][k] = own[n];
        }
      }
      ComplexMatrix[] matrices = new ComplexMatrix[samples];
      for (int n = 0; n < samples; n++) {
        double index = each ? from + n : nodes.node(n);
        matrices[n] = grid.transition(Complex.ofCartesian(tilt, index * spacing), step);
      }
      interpolate(matrices, weights, from, to);
    }
  }

  private void interpolate(ComplexMatrix[] matrices, double[][] weights, int from, int to) {
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j < re.length; j++) {
        for (int n = 0; n < matrices.length; n++) {
          addMultiple(matrices[n].re[i][j], weights[n], re[i][j], from, to);
          addMultiple(matrices[n].im[i][j], weights[n], im[i][j], from, to);
        }
      }
    }
  }

  private static void addMultiple(double weight, double[] values, double[] sums, int from, int to) {
    for (int k = from; k < to; k++) {
      sums[k] += weight * values[k];
    }
  }

  /** Writes one node's spectrum a step earlier, from those of all nodes. */
  public void stepBack(
      int node, double[][] laterRe, double[][] laterIm, double[] outRe, double[] outIm) {
    Arrays.fill(outRe, 0);
    Arrays.fill(outIm, 0);
    for (int j = 0; j < re.length; j++) {
      addProducts(re[node][j], laterRe[j], -1, im[node][j], laterIm[j], outRe);
      addProducts(re[node][j], laterIm[j], 1, im[node][j], laterRe[j], outIm);
    }
  }

  private static void addProducts(
      double[] a, double[] b, double sign, double[] c, double[] d, double[] sums) {
    for (int k = 0; k < sums.length; k++) {
      sums[k] += a[k] * b[k] + sign * c[k] * d[k];
    }
  }

  /** Returns a node's mean of amounts that depend on the rate a step later. */
  public double meanOfCash(int node, double[] amounts) {
    return dot(ofCash[node], amounts);
  }

  /** Returns the same for multiples of exp(ΔX). */
  public double meanOfShares(int node, double[] multiples) {
    return dot(ofShares[node], multiples);
  }

  private static double dot(double[] weights, double[] values) {
    double sum = 0;
    for (int j = 0; j < values.length; j++) {
      sum += weights[j] * values[j];
    }
    return sum;
  }
}
