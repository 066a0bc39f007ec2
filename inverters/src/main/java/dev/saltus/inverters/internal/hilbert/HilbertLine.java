package dev.saltus.inverters.internal.hilbert;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.inverters.internal.cdf.TailCdf;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.TransformDecay;
import dev.saltus.numerics.law.ChernoffBound;
import dev.saltus.numerics.law.Moments;
import dev.saltus.numerics.special.Fft;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * One tail of a law by the rule with half-integer nodes, on a line shifted into that tail.
 *
 * <p>For the upper tail, with d = x − mean, M the moment generating function of X − mean, z_m = c +
 * i(m + ½)h and P = 2π/h,
 *
 * <pre>P(X > x) ≈ 1/(1 + exp(cP)) + (h/π) Σ_m Re[exp(−z_m d) M(z_m) / z_m].</pre>
 *
 * At c = 0 this is Feng and Lin's sum. By Poisson's formula its error is Σ_k (exp(ckP) P(X > x +
 * kP) + exp(−ckP) P(X ≤ x − kP)) at most, which {@link ChernoffBound} bounds. The shift makes every
 * error fall like exp(−cd). The lower tail is the upper tail of −X. Immutable.
 */
public final class HilbertLine {
  /** The line serves until the tail is below exp(−41), and reports 0 beyond. */
  private static final double TAIL_DIGITS = 41;

  /** The wave is turned by multiplication, and set afresh after this many terms. */
  private static final int RUN = 16;

  /** The line, step and truncation that a tolerance needs. */
  public static final class LinePlan {
    private final CharacteristicFunction law;
    private final double sign;
    private final double mean;
    private final double tolerance;
    private final double shift;
    private final double reach;
    private final double step;
    private final double terms;

    public LinePlan(CharacteristicFunction law, boolean upper, double tolerance) {
      Moments moments = Moments.of(law);
      ChernoffBound chernoff = ChernoffBound.around(law, moments.centre());
      double near = upper ? law.strip().upper() : law.strip().lower();
      double far = upper ? law.strip().lower() : law.strip().upper();
      this.law = law;
      this.sign = upper ? 1 : -1;
      this.mean = moments.centre();
      this.tolerance = Math.max(1e-16, Math.min(1e-3, tolerance));
      double c = Math.min(0.5 * sign * near, 1.5 / moments.width());
      while (chernoff.exponent(sign * c) > 1.2) {
        c *= 0.8;
      }
      this.shift = c;
      this.reach = least(near, moments, theta -> chernoff.distance(theta, TAIL_DIGITS));
      // Each of the two aliases, and the truncation, may take a quarter of the tolerance.
      double digits = Math.log(4.01 / this.tolerance);
      DoubleUnaryOperator ahead =
          theta -> (chernoff.exponent(theta) + digits) / Math.max(0, sign * theta - shift);
      DoubleUnaryOperator behind =
          theta -> reach + (chernoff.exponent(theta) + digits) / (shift - sign * theta);
      double period = Math.max(least(near, moments, ahead), least(far, moments, behind));
      this.step = 2 * Math.PI / period;
      double height =
          TransformDecay.along(this::logTerm, shift, shift).heightFor(Math.PI * this.tolerance / 4);
      this.terms = Math.ceil(height / step) + 1;
    }

    private static double least(double end, Moments moments, DoubleUnaryOperator cost) {
      return cost.applyAsDouble(ChernoffBound.bestRate(end, moments.width(), cost));
    }

    /** Returns the number of terms, which may be infinite. */
    public double terms() {
      return Double.isNaN(terms) ? Double.POSITIVE_INFINITY : terms;
    }

    private Complex logTerm(Complex z) {
      Complex signed = z.multiply(sign);
      return law.logMgf(signed).subtract(signed.multiply(mean)).subtract(z.log());
    }
  }

  private final LinePlan plan;
  private final double[] weights;
  private final double pole;
  private final double rounding;
  private final double roundingPerDistance;

  public HilbertLine(LinePlan plan) {
    this.plan = plan;
    this.weights = new double[2 * (int) plan.terms];
    this.pole = 1 / (1 + Math.exp(2 * Math.PI * plan.shift / plan.step));
    double inWeights = 0;
    double inPhases = 0;
    for (int m = 0; m < weights.length / 2; m++) {
      double u = (m + 0.5) * plan.step;
      Complex log = plan.logTerm(Complex.ofCartesian(plan.shift, u));
      double size = Math.exp(log.getReal()) * plan.step / Math.PI;
      if (size != 0) {
        weights[2 * m] = size * Math.cos(log.getImaginary());
        weights[2 * m + 1] = size * Math.sin(log.getImaginary());
        double logs = Math.abs(log.getReal()) + Math.abs(log.getImaginary());
        inWeights += size * (RUN + logs + 2 * (u + plan.shift) * Math.abs(plan.mean));
        inPhases += size * (u + plan.shift);
      }
    }
    this.rounding = TailCdf.finite(inWeights) * Math.ulp(1.0);
    this.roundingPerDistance = 2 * inPhases * Math.ulp(1.0);
  }

  /** Returns the tail beyond x, which must lie on this line's side of the mean. */
  Approximation tail(double x) {
    double d = plan.sign * (x - plan.mean);
    if (d > plan.reach) {
      return new Approximation(0, Math.exp(-TAIL_DIGITS));
    }
    double damping = Math.exp(-plan.shift * d);
    double error = damping * (0.75 * plan.tolerance + rounding + roundingPerDistance * d);
    return new Approximation(pole + damping * sum(d, false), error).within(0, 1);
  }

  double density(double x) {
    double d = plan.sign * (x - plan.mean);
    return d > plan.reach ? 0 : Math.max(0, Math.exp(-plan.shift * d) * sum(d, true));
  }

  /** Returns a bound on the error of {@link #tail} at every x. */
  double errorBound() {
    return 0.75 * plan.tolerance + rounding + roundingPerDistance / (Math.E * plan.shift);
  }

  /** Returns the tail at even steps outwards from x, all at once by a Toeplitz product. */
  double[] tails(double x, double spacing, int count) {
    double start = plan.sign * (x - plan.mean);
    double[] turned = new double[weights.length];
    for (int m = 0; m < weights.length / 2; m++) {
      double cos = Math.cos((m + 0.5) * plan.step * start);
      double sin = Math.sin((m + 0.5) * plan.step * start);
      turned[2 * m] = weights[2 * m] * cos + weights[2 * m + 1] * sin;
      turned[2 * m + 1] = weights[2 * m + 1] * cos - weights[2 * m] * sin;
    }
    double[] sums = Fft.chirpZ(turned, plan.step * spacing / (2 * Math.PI), count);
    double[] tails = new double[count];
    for (int k = 0; k < count && start + k * spacing <= plan.reach; k++) {
      double half = 0.5 * plan.step * k * spacing;
      double sum = sums[2 * k] * Math.cos(half) + sums[2 * k + 1] * Math.sin(half);
      double tail = pole + Math.exp(-plan.shift * (start + k * spacing)) * sum;
      tails[k] = Math.max(0, Math.min(1, tail));
    }
    return tails;
  }

  /** Returns Σ Re[w exp(−iud)], smallest terms first; each times z for the density. */
  private double sum(double d, boolean timesZ) {
    int count = weights.length / 2;
    double turnCos = Math.cos(plan.step * d);
    double turnSin = Math.sin(plan.step * d);
    double total = 0;
    for (int first = (count - 1) / RUN * RUN; first >= 0; first -= RUN) {
      double cos = Math.cos((first + 0.5) * plan.step * d);
      double sin = Math.sin((first + 0.5) * plan.step * d);
      double run = 0;
      for (int m = first; m < Math.min(count, first + RUN); m++) {
        double re = weights[2 * m] * cos + weights[2 * m + 1] * sin;
        run +=
            timesZ
                ? plan.shift * re
                    - (m + 0.5) * plan.step * (weights[2 * m + 1] * cos - weights[2 * m] * sin)
                : re;
        double next = cos * turnCos - sin * turnSin;
        sin = sin * turnCos + cos * turnSin;
        cos = next;
      }
      total += run;
    }
    return total;
  }
}
