package dev.saltus.samplers.increment;

import dev.saltus.api.model.PoissonJumps;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The jumps of the clock on which Brownian motion with drift (G − M)/2 is CGMY. Their Lévy density
 * is K z^(−1−Y/2) s(z): a stable one, thinned by
 *
 * <pre>s(z) = E[exp(−GMz/2 − (G + M) √z χ / 2)],</pre>
 *
 * where χ² has a chi-squared law with Y degrees of freedom. That is Madan and Yor's Hermite
 * function written as a mean, so a jump is thinned without evaluating it.
 */
record MadanYorClock(double c, double g, double m, double y) {
  /** The series for small jumps keeps its digits while (G + M) √z / 2 is below this. */
  private static final double SERIES_REACH = 3;

  private static final int SERIES_TERMS = 100;
  private static final double JUMP_COST = 25;

  double theta() {
    return (g - m) / 2;
  }

  double largestThreshold() {
    return Math.pow(2 * SERIES_REACH / (g + m), 2);
  }

  /** Returns K. */
  private double activity() {
    return c * Math.sqrt(Math.PI) / (Math.pow(2, y / 2) * Gamma.value((y + 1) / 2));
  }

  /** Returns how many stable jumps a year lie above a threshold, before thinning. */
  double rate(double threshold) {
    return activity() * Math.pow(threshold, -y / 2) / (y / 2);
  }

  /** Returns the clock over a step, with the jumps below a threshold replaced by their mean. */
  PoissonSum over(double time, double threshold) {
    return new PoissonSum(
        time * smallJumpMoment(1, threshold),
        time * rate(threshold),
        thinned(threshold),
        JUMP_COST);
  }

  private PoissonJumps.Sizes thinned(double threshold) {
    return random -> {
      ContinuousSampler exponential = ZigguratSampler.Exponential.of(random::nextLong);
      ContinuousSampler halfChiSquare =
          AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, y / 2, 1);
      return () -> {
        double size = threshold * Math.exp(2 * exponential.sample() / y);
        double hazard = g * m * size / 2 + (g + m) * Math.sqrt(size * halfChiSquare.sample() / 2);
        return hazard < exponential.sample() ? size : 0;
      };
    };
  }

  /**
   * Returns the integral of z^order over the Lévy measure below a threshold, from the power series
   * of s in √z.
   */
  double smallJumpMoment(int order, double threshold) {
    double reach = (g + m) * Math.sqrt(threshold) / 2;
    double damping = g * m * threshold / 2;
    // Successive terms E[(−reach χ)^k] / k!, from E[χ^(k+2)] = (Y + k) E[χ^k].
    double term = 1;
    double next = -reach * Math.sqrt(2) * Gamma.value((y + 1) / 2) / Gamma.value(y / 2);
    double sum = 0;
    for (int k = 0; k < SERIES_TERMS; k++) {
      double product = term;
      for (int j = 0; j < SERIES_TERMS / 2; j++) {
        sum += product / (order - y / 2 + k / 2.0 + j);
        product *= -damping / (j + 1);
      }
      double afterNext = term * reach * reach * (y + k) / ((k + 1) * (k + 2));
      term = next;
      next = afterNext;
    }
    return activity() * Math.pow(threshold, order - y / 2) * sum;
  }

  /** Returns the fourth cumulant a year of the CGMY process. */
  double fourthCumulant() {
    return c * Gamma.value(4 - y) * (Math.pow(m, y - 4) + Math.pow(g, y - 4));
  }

  /** Returns the clock's mean a year, from CGMY's mean; G = M is the limit of the quotient. */
  double mean() {
    double log = Math.log(g / m);
    double power = (y - 1) * log;
    double quotient =
        (power == 0 ? 1 : Math.expm1(power) / power) * (log == 0 ? 1 : log / Math.expm1(log));
    return 2 * c * Gamma.value(2 - y) * Math.pow(m, y - 2) * quotient;
  }
}
