package dev.saltus.numerics.chisquared;

import dev.saltus.numerics.table.FastNormal;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The quantiles of x, the root of a χ² variable with δ degrees of freedom and a noncentrality of
 * r². Its size is R = √(δ + r²), the root of the mean of x². Each search starts from the last, so
 * an instance belongs to one thread, and is fastest on rising scores.
 */
abstract class ChiQuantiles {
  /** From this size on, the transform falls to rounding within a hundred terms. */
  static final double LARGE = 9;

  /** Beyond this score a tail of 1e-12 is lost in the rounding of the cdf. */
  private static final double FARTHEST_SCORE = 7;

  /** Newton's method squares its error, so a step this short leaves one near rounding. */
  private static final double SETTLED = 1e-6;

  private static final double ROUNDING = 2e-15;
  private static final int MOST_STEPS = 80;

  private final double lowest;
  private final double highest;

  /** The variable that is searched, its derivative in the score, and the score that it is at. */
  private double variable;

  private double rate;
  private double score;

  /** What {@link #evaluate} leaves: the cdf, and its derivative in the variable. */
  double cdf;

  double density;

  private ChiQuantiles(double lowest, double highest, double median, double rate) {
    this.variable = median;
    this.rate = rate;
    this.lowest = lowest;
    this.highest = highest;
  }

  /** Returns the quantiles for δ above 0. */
  static ChiQuantiles of(double degrees, double root) {
    double size = Math.sqrt(degrees + root * root);
    return size < LARGE
        ? new PoissonMixture(degrees, root, size)
        : new Inversion(degrees, root, size);
  }

  abstract void evaluate(double at);

  abstract double excessAt(double at);

  abstract double slopeAt(double at);

  /** Returns x − R at the last score. */
  final double excess() {
    return excessAt(variable);
  }

  /** Returns the derivative of x in the score there. */
  final double slope() {
    return rate * slopeAt(variable);
  }

  /** Finds the quantile at a normal score, by Newton's method on the log of the nearer tail. */
  final void moveTo(double wanted) {
    double target = Math.max(-FARTHEST_SCORE, Math.min(FARTHEST_SCORE, wanted));
    double side = target < 0 ? 1 : -1;
    double tail = FastNormal.exactCdf(-Math.abs(target));
    double low = lowest;
    double high = highest;
    double at = Math.max(low, Math.min(high, variable + rate * (target - score)));
    for (int step = 0; step < MOST_STEPS; step++) {
      evaluate(at);
      double found = target < 0 ? cdf : 1 - cdf;
      if (side * (found - tail) > 0) {
        high = at;
      } else {
        low = at;
      }
      if (Math.abs(found - tail) < ROUNDING || high == lowest) {
        break;
      }
      double next = at + side * Math.log(tail / found) * found / density;
      if (next >= low && next <= high) {
        boolean settled = Math.abs(next - at) < SETTLED && Math.abs(found - tail) < tail / 2;
        at = next;
        if (settled) {
          break;
        }
      } else {
        at = next < low && low == lowest && step == 0 ? lowest : (low + high) / 2;
      }
    }
    variable = at;
    score = target;
    boolean flat = target != wanted || at == lowest || !(density > 0);
    rate = flat ? 0 : Math.exp(-target * target / 2) / Math.sqrt(2 * Math.PI) / density;
  }

  /**
   * With y = x²/2 and a = δ/2, the cdf is Σ exp(−y) y^(a+j) / Γ(a+j+1) × P(N ≤ j), for a Poisson
   * count N of mean r²/2. The variable is log x, since x may be tiny.
   */
  private static final class PoissonMixture extends ChiQuantiles {
    /** Below this log x, x counts as 0. */
    private static final double LOWEST_LOG = -40;

    /** x is within this of R but for a chance far below that of the farthest score. */
    private static final double REACH = 9;

    /** Enough for the largest y, (LARGE + REACH)²/2, and ten of its deviations. */
    private static final int TERMS = 300;

    private final double shape;
    private final double size;
    private final double logGamma;
    private final double[] below = new double[TERMS];
    private final double[] densities = new double[TERMS];
    private final double[] reciprocals = new double[TERMS];

    PoissonMixture(double degrees, double root, double size) {
      super(LOWEST_LOG, Math.log(size + REACH), Math.log(size) - 1, 0);
      this.shape = degrees / 2;
      this.size = size;
      this.logGamma = LogGamma.value(shape + 1);
      double mean = root * root / 2;
      double chance = Math.exp(-mean);
      for (int j = 0; j < TERMS; j++) {
        below[j] = (j == 0 ? 0 : below[j - 1]) + chance;
        densities[j] = 2 * chance * (shape + j);
        reciprocals[j] = 1 / (shape + j + 1);
        chance = chance < 1e-200 ? 0 : chance * mean / (j + 1);
      }
    }

    @Override
    void evaluate(double logX) {
      double logY = 2 * logX - Math.log(2);
      double y = Math.exp(logY);
      double term = Math.exp(shape * logY - y - logGamma);
      double sum = 0;
      double derivative = 0;
      for (int j = 0; j < TERMS && term > 1e-17 * sum; j++) {
        sum += term * below[j];
        derivative += term * densities[j];
        term *= y * reciprocals[j];
      }
      cdf = sum;
      density = derivative;
    }

    @Override
    double excessAt(double logX) {
      return Math.exp(logX) - size;
    }

    @Override
    double slopeAt(double logX) {
      return Math.exp(logX);
    }
  }

  /** Gil-Pelaez's formula by the midpoint rule. The variable is x², standardised. */
  private static final class Inversion extends ChiQuantiles {
    private static final double LOWEST = -8;
    private static final double HIGHEST = 11;

    /** Its period of 20 deviations aliases less than rounding into that range. */
    private static final double SPACING = Math.PI / 10;

    private static final int MOST_TERMS = 128;

    /**
     * The first guess is this times the score: short of the quantile, where the cdf is no noise.
     */
    private static final double FIRST_RATE = 0.5;

    private final double size;
    private final double deviation;
    private final double[] real = new double[MOST_TERMS];
    private final double[] imaginary = new double[MOST_TERMS];
    private final int terms;

    Inversion(double degrees, double root, double size) {
      super(LOWEST, HIGHEST, 0, FIRST_RATE);
      double centrality = root * root;
      this.size = size;
      this.deviation = Math.sqrt(2 * degrees + 4 * centrality);
      int j = 0;
      for (double modulus = 1; j < MOST_TERMS && modulus > 1e-16; j++) {
        double t = 2 * (j + 0.5) * SPACING / deviation;
        double damping = centrality * t * t / (2 * (1 + t * t));
        double phase = degrees / 2 * (Math.atan(t) - t) - damping * t;
        modulus = Math.exp(-damping - degrees / 4 * Math.log1p(t * t));
        real[j] = modulus * Math.cos(phase) / (j + 0.5);
        imaginary[j] = modulus * Math.sin(phase) / (j + 0.5);
      }
      this.terms = j;
    }

    @Override
    void evaluate(double at) {
      double cos = Math.cos(SPACING * at / 2);
      double sin = Math.sin(SPACING * at / 2);
      double turnCos = 1 - 2 * sin * sin;
      double turnSin = 2 * sin * cos;
      double sum = 0;
      double derivative = 0;
      for (int j = 0; j < terms; j++) {
        sum += real[j] * sin - imaginary[j] * cos;
        derivative += (real[j] * cos + imaginary[j] * sin) * (j + 0.5);
        double turned = cos * turnCos - sin * turnSin;
        sin = sin * turnCos + cos * turnSin;
        cos = turned;
      }
      cdf = 0.5 + sum / Math.PI;
      density = derivative * SPACING / Math.PI;
    }

    private double rootAt(double at) {
      return Math.sqrt(Math.max(size * size + deviation * at, 0));
    }

    @Override
    double excessAt(double at) {
      return deviation * at / (rootAt(at) + size);
    }

    @Override
    double slopeAt(double at) {
      return deviation / (2 * rootAt(at));
    }
  }
}
