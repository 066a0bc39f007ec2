package dev.saltus.inverters.internal.hilbert;

import dev.saltus.api.Checks;
import dev.saltus.inverters.internal.cdf.TailCdf;
import dev.saltus.inverters.internal.cdf.TailProbabilities;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.law.Moments;

/** A cdf from two {@link HilbertLine}s, which meet at the mean. */
public record HilbertCdf(HilbertLine lower, HilbertLine upper, Moments moments) implements TailCdf {
  @Override
  public Approximation beyond(double x, boolean above) {
    boolean right = TailProbabilities.checked(x) >= moments.centre();
    Approximation tail = (right ? upper : lower).tail(x);
    return right == above ? tail : tail.times(-1).plus(1);
  }

  @Override
  public double[] grid(double start, double step, int count) {
    Checks.positive("step", step);
    int left = (int) Math.max(0, Math.min(count, Math.ceil((moments.centre() - start) / step)));
    double[] values = new double[count];
    if (left > 0) {
      double[] tails = lower.tails(start + (left - 1) * step, step, left);
      for (int k = 0; k < left; k++) {
        values[left - 1 - k] = tails[k];
      }
    }
    if (left < count) {
      double[] tails = upper.tails(start + left * step, step, count - left);
      for (int k = left; k < count; k++) {
        values[k] = 1 - tails[k - left];
      }
    }
    return values;
  }

  @Override
  public double density(double x) {
    return (TailProbabilities.checked(x) >= moments.centre() ? upper : lower).density(x);
  }

  @Override
  public double errorBound() {
    return Math.max(lower.errorBound(), upper.errorBound()) + Math.ulp(1.0);
  }
}
