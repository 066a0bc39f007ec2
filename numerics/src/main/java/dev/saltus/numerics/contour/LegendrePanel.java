package dev.saltus.numerics.contour;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.complex.Complex;

/**
 * A function f on an interval, as a plane wave times a series of Legendre polynomials. Its product
 * with exp(−iyx) then has a closed integral for every x, however fast that oscillates (Filon's
 * idea): ∫ P_n(t) exp(−iωt) dt over [−1, 1] is 2 (−i)ⁿ j_n(ω), with j_n the spherical Bessel
 * function.
 */
final class LegendrePanel {
  static final int TERMS = 24;

  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(TERMS);
  static final double[][] PROJECTION = projection();

  private final double middle;
  private final double length;
  private final double slope;
  private final double[] re = new double[TERMS];
  private final double[] im = new double[TERMS];
  private double size;
  private double noise;

  /**
   * Fits f, given by its logarithm.
   *
   * @param nearbySlope an estimate of the rate at which the phase of f turns
   */
  LegendrePanel(DoubleFunction<Complex> logF, double from, double to, double nearbySlope) {
    this.middle = 0.5 * (from + to);
    this.length = to - from;
    double probe = 1e-3 * length;
    double turn = logF.apply(middle + probe).getImaginary() - logF.apply(middle).getImaginary();
    double change = Math.IEEEremainder(turn - nearbySlope * probe, 2 * Math.PI) / probe;
    this.slope = Double.isFinite(change) ? nearbySlope + change : nearbySlope;
    for (int j = 0; j < TERMS; j++) {
      double offset = 0.5 * length * GAUSS.getPoint(j);
      add(j, logF.apply(middle + offset), slope * offset);
    }
  }

  private void add(int node, Complex log, double wave) {
    double modulus = length * Math.exp(log.getReal());
    if (modulus == 0) {
      return;
    }
    double cos = modulus * Math.cos(log.getImaginary() - wave);
    double sin = modulus * Math.sin(log.getImaginary() - wave);
    for (int n = 0; n < TERMS; n++) {
      re[n] += PROJECTION[node][n] * cos;
      im[n] += PROJECTION[node][n] * sin;
    }
    double share = PROJECTION[node][0] * modulus;
    double logs = Math.abs(log.getReal()) + Math.abs(log.getImaginary()) + Math.abs(slope * middle);
    size += share;
    noise += share * QuadratureRule.ROUNDING * (8 + 2 * logs);
  }

  /** Returns, for each node, the weights by which its value enters each coefficient. */
  private static double[][] projection() {
    double[][] weights = new double[TERMS][TERMS];
    for (int j = 0; j < TERMS; j++) {
      double t = GAUSS.getPoint(j);
      double previous = 0;
      double legendre = 1;
      for (int n = 0; n < TERMS; n++) {
        weights[j][n] = (n + 0.5) * GAUSS.getWeight(j) * legendre;
        double next = ((2 * n + 1) * t * legendre - n * previous) / (n + 1);
        previous = legendre;
        legendre = next;
      }
    }
    return weights;
  }

  /** Returns a node's place in [−1, 1]; they rise. */
  static double node(int index) {
    return GAUSS.getPoint(index);
  }

  double slope() {
    return slope;
  }

  /** Returns the integral of |f|. */
  double size() {
    return size;
  }

  /** Returns the integral of the rounding error of f. */
  double noise() {
    return noise;
  }

  /** Returns the integral of |f − fit|, as the last three terms suggest it. */
  double miss() {
    double sum = 0;
    for (int n = TERMS - 3; n < TERMS; n++) {
      sum += Math.abs(re[n]) + Math.abs(im[n]);
    }
    return sum / Math.sqrt(2 * TERMS);
  }

  /**
   * Returns the error that rounding leaves in {@link #integral}. That of f is a polynomial like any
   * other, so a fast wave damps it too.
   */
  double rounding(double x) {
    double waves = Math.abs((x - slope) * length);
    return noise * Math.min(1, TERMS * TERMS / waves)
        + size
            * Math.min(1, 8 / waves)
            * Math.min(1, 2 * QuadratureRule.ROUNDING * Math.abs(middle * x));
  }

  /** Returns the real part of the integral of f(y) exp(−iyx), using an array of scratch space. */
  double integral(double x, double[] bessel) {
    double omega = 0.5 * length * (x - slope);
    if (!(Math.abs(omega) < 1e100)) {
      return 0;
    }
    int count = sphericalBessel(Math.abs(omega), bessel);
    double sign = omega < 0 ? -1 : 1;
    double real = 0;
    double imaginary = 0;
    double power = 1;
    for (int n = 0; n < count; n += 2) {
      real += power * (re[n] * bessel[n] + sign * im[n + 1] * bessel[n + 1]);
      imaginary += power * (im[n] * bessel[n] - sign * re[n + 1] * bessel[n + 1]);
      power = -power;
    }
    return real * Math.cos(middle * x) + imaginary * Math.sin(middle * x);
  }

  /**
   * Fills j_n(ω) and returns the even count of those that matter. The recurrence is stable upwards
   * while n is below ω, and as a continued fraction beyond.
   */
  static int sphericalBessel(double omega, double[] j) {
    int count = omega < 1e-4 ? 4 : omega < 0.1 ? 10 : TERMS;
    int upwards = (int) Math.min(omega, count - 1);
    j[0] = omega == 0 ? 1 : Math.sin(omega) / omega;
    for (int n = 0; n < upwards; n++) {
      j[n + 1] = n == 0 ? (j[0] - Math.cos(omega)) / omega : (2 * n + 1) / omega * j[n] - j[n - 1];
    }
    if (upwards < count - 1) {
      double ratio = 0;
      for (int n = count + upwards; n > upwards; n--) {
        ratio = omega / (2 * n + 1 - omega * ratio);
        j[Math.min(n, count - 1)] = ratio;
      }
      for (int n = upwards + 1; n < count; n++) {
        j[n] *= j[n - 1];
      }
    }
    return count;
  }
}
