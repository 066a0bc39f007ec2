package dev.saltus.inverters.internal.table;

import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.Cdf;
import java.util.Arrays;

/**
 * The table of Chen, Feng and Lin: the cdf on an even grid, a binary search, and interpolation. The
 * grid ends at the first whole numbers of standard deviations from the mean beyond which each tail
 * is below 1e-8, and rarer draws take those ends. Its accuracy follows from its size, not from the
 * job.
 */
public final class EvenGridTable implements SizedTable {
  /** Test points see an interval's error at three places only. */
  private static final double UNSEEN = 1.5;

  /** A miss above this share of an interval's probability is not smooth, and may be larger. */
  private static final double SMOOTH_MISS = 0.02;

  /** Covers the error of Simpson's rule in the table's own means. */
  private static final double QUADRATURE_MARGIN = 1.1;

  /** A step of more deviations than this puts the whole bulk of the law into one interval. */
  private static final double WIDEST_STEP = 100;

  /** The error asked of the cdf. */
  public static final double TOLERANCE = 1e-11;

  /** The probability left beyond each end, which is the least error that the table can claim. */
  private static final double TAIL = 1e-8;

  /** The cdf is computed at this many points for each interval; those inside test it. */
  private static final int FINE = 4;

  /**
   * The shape of a table.
   *
   * @param hermite whether a cubic with the right slopes joins the points, in place of a line
   */
  public record GridLayout(int intervals, boolean hermite) {}

  private final double start;
  private final double step;
  private final double[] levels;

  /** For each interval, how far the cubic's slopes at its ends exceed the line's; or empty. */
  private final double[] bends;

  private final double errorBound;

  public EvenGridTable(TableGoal goal, Cdf cdf, GridLayout layout) {
    double mean = goal.moments().centre();
    double deviation = goal.moments().width();
    double below = Math.floor((mean - cdf.quantile(TAIL)) / deviation) + 1;
    double above = Math.floor((cdf.quantile(1 - TAIL) - mean) / deviation) + 1;
    int intervals = layout.intervals();
    this.start = mean - below * deviation;
    this.step = (below + above) * deviation / intervals;
    double[] fine = cdf.grid(start, step / FINE, FINE * intervals + 1);
    for (int i = 1; i < fine.length; i++) {
      fine[i] = Math.max(fine[i], fine[i - 1]);
    }
    this.levels = new double[intervals + 1];
    Arrays.setAll(levels, k -> fine[FINE * k]);
    this.bends = layout.hermite() ? bends(fine) : new double[0];
    double bound = Math.max(TAIL, Math.min(errorInU(fine), step / deviation)) + cdf.errorBound();
    for (double z : goal.checkedMoments()) {
      bound = Math.max(bound, QUADRATURE_MARGIN * Math.abs(meanOfExp(z, goal.law().logMgf(z)) - 1));
    }
    if (!(bound < Double.POSITIVE_INFINITY) || step > WIDEST_STEP * deviation) {
      throw new PricingException(
          "the tails of this model are too heavy for an even grid; leave out interpolation and points");
    }
    this.errorBound = bound;
  }

  /** The slopes are differences of the fine grid. Where they would overshoot, the line stays. */
  private double[] bends(double[] fine) {
    double[] result = new double[2 * (levels.length - 1)];
    for (int k = 1; k < levels.length - 2; k++) {
      double rise = levels[k + 1] - levels[k];
      double first = rise / density(fine, FINE * k);
      double last = rise / density(fine, FINE * (k + 1));
      if (first > 0 && last > 0 && first < 3 && last < 3) {
        result[2 * k] = first - 1;
        result[2 * k + 1] = last - 1;
      }
    }
    return result;
  }

  /** Returns the density times the step. */
  private static double density(double[] fine, int i) {
    return FINE * (8 * (fine[i + 1] - fine[i - 1]) - (fine[i + 2] - fine[i - 2])) / 12;
  }

  private double errorInU(double[] fine) {
    double worst = 0;
    for (int i = 1; i < fine.length - 1; i++) {
      double miss = Math.abs(cdf(start + i * step / FINE) - fine[i]);
      double rise = levels[i / FINE + 1] - levels[i / FINE];

      worst = Math.max(worst, miss > SMOOTH_MISS * rise ? rise : UNSEEN * miss);
    }
    return worst;
  }

  /** Integrates exp(zx − logScale) over u, by Simpson's rule on each interval. */
  private double meanOfExp(double z, double logScale) {
    int last = levels.length - 1;
    double sum =
        levels[0] * Math.exp(z * start - logScale)
            + (1 - levels[last]) * Math.exp(z * (start + last * step) - logScale);
    for (int k = 0; k < last; k++) {
      double mean = 0;
      for (int i = 0; i <= FINE; i++) {
        double weight = i % FINE == 0 ? 1 : 2 + 2 * (i % 2);
        mean += weight * Math.exp(z * at(k, (double) i / FINE) - logScale);
      }
      sum += (levels[k + 1] - levels[k]) * mean / (3 * FINE);
    }
    return sum;
  }

  /** Returns x at the share t of an interval's probability. */
  private double at(int k, double t) {
    double bend =
        bends.length == 0 ? 0 : t * (1 - t) * (bends[2 * k] * (1 - t) - bends[2 * k + 1] * t);
    return start + step * (k + t + bend);
  }

  @Override
  public double quantile(double u) {
    int low = 0;
    int high = levels.length - 1;
    if (u < levels[low] || u >= levels[high]) {
      return u < levels[low] ? start : start + high * step;
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (levels[middle] <= u) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return at(low, (u - levels[low]) / (levels[high] - levels[low]));
  }

  @Override
  public void quantiles(double[] u, double[] x, double[] growth, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = quantile(u[i]);
      growth[i] = Math.exp(x[i]);
    }
  }

  @Override
  public double cdf(double x) {
    if (x < start || x >= start + (levels.length - 1) * step) {
      return x < start ? 0 : 1;
    }
    int k = Math.min(levels.length - 2, (int) ((x - start) / step));
    double t = (x - start) / step - k;
    if (bends.length > 0) {
      t = 0;
      for (double half = 0.5; half > 0x1p-50; half /= 2) {
        t += at(k, t + half) <= x ? half : 0;
      }
    }
    return levels[k] + t * (levels[k + 1] - levels[k]);
  }

  @Override
  public double errorBound() {
    return errorBound;
  }

  @Override
  public long bytes() {
    return 8L * (levels.length + bends.length) + 256;
  }

  @Override
  public double cost() {
    return 15;
  }
}
