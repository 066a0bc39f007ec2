package dev.saltus.models.affine;

/**
 * The constants of one substep of a {@link CirClock}, and its arithmetic on a block of paths.
 *
 * <p>The next rate is v′ = c x²/2, where x² is χ² with δ = 4κθ/ξ² degrees of freedom and the
 * noncentrality r² = 2v exp(−κh)/c. Given both ends, I is a sum of independent terms: one in
 * proportion to v + v′, and δ/2 + 2N copies of another, for a Bessel count N. So its conditional
 * mean and variance are known.
 */
final class CirSubstep {
  /** Below this κh/2 the closed forms cancel, and their series are exact to rounding. */
  private static final double SERIES_BELOW = 0.05;

  private final CirClock clock;
  private final double length;
  private final double halfDegrees;
  private final double spread;
  private final double meanPerRate;
  private final double variancePerRate;
  private final double meanPerCopy;
  private final double variancePerCopy;

  CirSubstep(CirClock clock, double degrees, double length) {
    this.clock = clock;
    this.length = length;
    this.halfDegrees = degrees / 2;
    double unit = clock.xi() * clock.xi() * length * length;
    this.spread = clock.xi() * clock.xi() * Decay.integral(clock.kappa(), length) / 2;
    double a = clock.kappa() * length / 2;
    double a2 = a * a;
    if (a < SERIES_BELOW) {
      meanPerRate = length * (1.0 / 3 - a2 * (2.0 / 45 - a2 * (2.0 / 315 - a2 * 4 / 4725)));
      variancePerRate = unit * length * (1.0 / 45 - a2 * (2.0 / 315 - a2 * 2 / 1575));
      meanPerCopy = unit * (1.0 / 12 - a2 * (1.0 / 180 - a2 * (1.0 / 1890 - a2 / 18900)));
      variancePerCopy = unit * unit * (1.0 / 360 - a2 * (1.0 / 1890 - a2 / 12600));
    } else {
      double coth = a / Math.tanh(a);
      double csch = Math.pow(a / Math.sinh(a), 2);
      meanPerRate = length * (coth - csch) / (2 * a2);
      variancePerRate = unit * length * (coth + csch - 2 * coth * csch) / (8 * a2 * a2);
      meanPerCopy = unit * (coth - 1) / (4 * a2);
      variancePerCopy = unit * unit * (coth + csch - 2) / (16 * a2 * a2);
    }
  }

  /** Returns c. */
  double spread() {
    return spread;
  }

  /** Writes r for each rate. */
  void roots(double[] rates, double[] roots, int count) {
    double factor = 2 * Math.exp(-clock.kappa() * length) / spread;
    for (int i = 0; i < count; i++) {
      roots[i] = Math.sqrt(factor * rates[i]);
    }
  }

  /** Turns each r into the Bessel count's argument r|x|, and each x into the next rate. */
  void land(double[] roots, double[] ends, int count) {
    double factor = spread / 2;
    for (int i = 0; i < count; i++) {
      roots[i] *= Math.abs(ends[i]);
      ends[i] = factor * ends[i] * ends[i];
    }
  }

  /** Turns the count's variance into that of I; the means must still be the count's. */
  void timeVariances(double[] rates, double[] ends, double[] means, double[] variances, int count) {
    double perRate = variancePerRate;
    double perCount = 2 * variancePerCopy;
    double least = halfDegrees * variancePerCopy;
    double perVariance = 4 * meanPerCopy * meanPerCopy;
    for (int i = 0; i < count; i++) {
      variances[i] =
          (rates[i] + ends[i]) * perRate + least + means[i] * perCount + variances[i] * perVariance;
    }
  }

  /** Turns the count's mean into that of I. */
  void timeMeans(double[] rates, double[] ends, double[] means, int count) {
    double perRate = meanPerRate;
    double perCount = 2 * meanPerCopy;
    double least = halfDegrees * meanPerCopy;
    for (int i = 0; i < count; i++) {
      means[i] = (rates[i] + ends[i]) * perRate + least + means[i] * perCount;
    }
  }
}
