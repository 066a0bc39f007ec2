package dev.saltus.inverters.internal.regularised;

import dev.saltus.inverters.internal.cdf.TailCdf;
import dev.saltus.inverters.internal.cdf.TailProbabilities;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.law.Moments;
import dev.saltus.numerics.special.Fft;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * The sum of a {@link RegularisedPlan} on an even grid, by one fractional FFT. Between grid points
 * a local polynomial interpolates it, with an error that is bounded wave by wave.
 */
public final class RegularisedCdf implements TailCdf {
  /** The points of the local polynomial. */
  private static final int STENCIL = 16;

  /** On a wave of frequency u, that polynomial errs by at most this times (uη/2)^16. */
  private static final double REMAINDER = 0.2;

  private static final int MAX_POINTS = 5 << 20;

  private final Moments moments;
  private final double halfWidth;
  private final double spacing;
  private final double start;
  private final double[] values;
  private final double errorBound;

  public RegularisedCdf(RegularisedPlan plan) {
    this.moments = plan.moments();
    this.halfWidth = plan.width() / 2;
    int terms = (int) plan.terms();
    double top = terms * plan.step();
    // Amplitudes and phases at first, and real and imaginary parts once the grid is known.
    double[] weights = new double[2 * terms];
    double roughness = 0;
    double rounding = 0;
    for (int j = 1; j < terms; j++) {
      double u = j * plan.step();
      Complex log = plan.logOverPole(Complex.ofCartesian(0, u));
      double halfSine = Math.sin(u * halfWidth);
      double envelope = 2 * Math.exp(log.getReal()) * plan.step() / Math.PI;
      if (envelope != 0) {
        weights[2 * j] = -envelope * halfSine * halfSine;
        weights[2 * j + 1] = log.getImaginary();
        roughness += envelope * Math.pow(u / top, STENCIL);
        rounding += envelope * (8 + 2 * u * (halfWidth + Math.abs(moments.centre())));
      }
    }
    double wanted = 2 / top * Math.pow(plan.share() / (REMAINDER * roughness), 1.0 / STENCIL);
    int intervals = (int) Math.min(MAX_POINTS, Math.max(64, Math.ceil(plan.width() / wanted)));
    this.spacing = plan.width() / intervals;
    double lead = halfWidth + STENCIL / 2.0 * spacing;
    this.start = moments.centre() - lead;
    for (int j = 1; j < terms; j++) {
      double phase = weights[2 * j + 1] + j * plan.step() * lead;
      weights[2 * j + 1] = weights[2 * j] * Math.sin(phase);
      weights[2 * j] *= Math.cos(phase);
    }
    this.values = new double[intervals + STENCIL + 2];
    double[] sums = Fft.chirpZ(weights, plan.step() * spacing / (2 * Math.PI), values.length);
    Arrays.setAll(values, k -> sums[2 * k]);
    this.errorBound =
        3 * plan.share()
            + REMAINDER * roughness * Math.pow(top * spacing / 2, STENCIL)
            + TailCdf.finite(rounding) * Math.ulp(1.0);
  }

  @Override
  public Approximation beyond(double x, boolean above) {
    double regular = regular(TailProbabilities.checked(x));
    return new Approximation(0.5 + (above ? -regular : regular), errorBound).within(0, 1);
  }

  /** Returns F(x) − ½. */
  private double regular(double x) {
    double place = (x - start) / spacing;
    if (!(Math.abs(x - moments.centre()) < halfWidth)) {
      return x < moments.centre() ? -0.5 : 0.5;
    }
    int first = (int) place - STENCIL / 2 + 1;
    // The barycentric formula, whose weights on an even grid are binomial coefficients.
    double weight = 1;
    double numerator = 0;
    double denominator = 0;
    for (int i = 0; i < STENCIL; i++) {
      double distance = place - (first + i);
      if (distance == 0) {
        return values[first + i];
      }
      numerator += weight / distance * values[first + i];
      denominator += weight / distance;
      weight *= -(STENCIL - 1.0 - i) / (i + 1);
    }
    return numerator / denominator;
  }

  @Override
  public double density(double x) {
    double h = spacing / 64;
    double near = regular(TailProbabilities.checked(x) + h) - regular(x - h);
    double far = regular(x + 2 * h) - regular(x - 2 * h);
    return Math.max(0, (8 * near - far) / (12 * h));
  }

  @Override
  public Moments moments() {
    return moments;
  }

  @Override
  public double errorBound() {
    return errorBound;
  }
}
