package dev.saltus.pricers.internal;

import dev.saltus.api.model.StepLaw;
import org.apache.commons.numbers.complex.Complex;

/**
 * The power Y of the frequency with which a law's exponent grows: 2 for a diffusion, 1 for NIG, Y
 * for CGMY, and about 0 for variance gamma or finitely many jumps. It is measured at one frequency,
 * since a small diffusion shows only over short distances.
 */
public final class ActivityIndex {
  /** Beyond this index a path is taken for a diffusion. */
  public static final double DIFFUSIVE = 1.9;

  /** The frequency beyond which an exponent that is bounded, or nearly, is not followed. */
  private static final double HIGHEST_FREQUENCY = 1e8;

  private ActivityIndex() {}

  /** Returns the index over the distance that a step moves. */
  public static double of(StepLaw law) {
    double u = 1;
    while (u < HIGHEST_FREQUENCY && decay(law, u) < 1) {
      u *= 2;
    }
    return over(law, 1 / u);
  }

  /** Returns the index over a distance in log-price, which may be 0. */
  static double over(StepLaw law, double distance) {
    double u = Math.min(1 / distance, HIGHEST_FREQUENCY / 2);
    double growth = decay(law, 2 * u) / decay(law, u);
    return growth > 1 ? Math.min(2, Math.log(growth) / Math.log(2)) : 0;
  }

  /** Returns −log |transform| at a frequency, which may be infinite. */
  public static double decay(StepLaw law, double u) {
    return -law.log(Complex.ofCartesian(Math.min(u, HIGHEST_FREQUENCY), 0)).getReal();
  }
}
