package dev.saltus.pricers.fourier.internal.wienerhopf;

/**
 * Inverts a Laplace transform in the maturity, by the trapezoid rule on a vertical line and a
 * binomial average of the partial sums (Abate and Whitt's Euler algorithm). The value is Re Σ
 * weight(j) × transform(node(j)). No line that bends will do, since under finite variation the
 * transform has singularities along the imaginary axis.
 */
final class EulerInversion {
  /**
   * Later maturities alias into the value by exp(−DAMPING), and rounding is magnified by
   * exp(DAMPING / 2). Here each reaches about 5e-11.
   */
  private static final double DAMPING = 24;

  /** Aliasing and rounding together, relative to the amounts, with a margin. */
  private static final double ACCURACY = 2.5e-10;

  /**
   * The share of the terms that are averaged. A smooth price then gains a factor of 3 with each
   * term, which is the most, and a kink at another maturity fades geometrically.
   */
  private static final double AVERAGED = 2.0 / 3;

  private final double maturity;
  private final double growthRate;
  private final double[] weights;

  /** Prepares for prices that grow with the maturity no faster than cash or the asset does. */
  EulerInversion(StationaryMarket market, int terms) {
    this.maturity = market.maturity();
    this.growthRate = Math.max(0, Math.max(0, market.carry()) - market.rate());
    this.weights = new double[terms];
    int averaged = (int) (AVERAGED * terms);
    double size = Math.exp(DAMPING / 2 + growthRate * maturity) / maturity;
    double binomial = Math.scalb(1.0, -averaged);
    double share = 0;
    for (int back = 0; back < terms; back++) {
      int j = terms - 1 - back;
      share = back < averaged ? share + binomial : 1;
      binomial *= (averaged - back) / (back + 1.0);
      weights[j] = (j == 0 ? 0.5 : j % 2 == 0 ? 1 : -1) * share * size;
    }
  }

  int terms() {
    return weights.length;
  }

  /** Returns the real part of every node. */
  double abscissa() {
    return growthRate + DAMPING / (2 * maturity);
  }

  /** Returns the imaginary part of a node. */
  double frequency(int node) {
    return Math.PI * node / maturity;
  }

  double highestFrequency() {
    return frequency(terms() - 1);
  }

  double weight(int node) {
    return weights[node];
  }

  /** Returns the error that more terms do not lower, for amounts of a given size. */
  double floor(double size) {
    return ACCURACY * size * Math.exp(growthRate * maturity);
  }
}
