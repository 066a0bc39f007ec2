package dev.saltus.pricers.fourier.internal.scheme;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.numerics.contour.TransformDecay;
import dev.saltus.numerics.law.Moments;

/**
 * The low-pass filter exp(−28 (u / cutoff)^10) that every refining scheme applies to the transform.
 *
 * <p>It replaces the law by a smooth one with the same first nine moments. Where the transform has
 * decayed before the cutoff nothing changes. Where it has not, as for an atom, the price still
 * converges at a high order once spikes of the law and breaks of the payoff are some cells apart.
 */
public final class SpectralFilter {

  /** Leaves 7e-13 of the transform at the cutoff, so that ending there adds no ripple. */
  private static final double STRENGTH = 28;

  /** The half-width of the filter's kernel, in units of 1 / cutoff. */
  private static final double BLUR = 2;

  /** In units of 1 / width: as far as {@link TransformDecay#lastPeak} looks for a return. */
  private static final double LATEST_RETURN = 300;

  /** At half the cutoff the filter takes 3% of the transform, so about 3e-8 of this. */
  private static final double DECAYED = 1e-6;

  private SpectralFilter() {}

  /** Returns the log of the filter at a share of the cutoff. */
  public static double log(double share) {
    double square = share * share;
    double fourth = square * square;
    return -STRENGTH * fourth * fourth * square;
  }

  /** Returns whether a transform whose modulus at half the cutoff is as given has yet to decay. */
  public static boolean isRough(double modulus) {
    return modulus > DECAYED;
  }

  /**
   * Returns a cutoff that shows the first return of a transform that dies out and comes back, as
   * when jumps are nearly of one size; 0 for any other. Lower cutoffs would agree on a wrong price.
   *
   * @param tilt the real part of the line along which the transform is used
   */
  public static double leastCutoff(CharacteristicFunction law, double tilt) {
    double scale = 1 / Moments.of(law).width();
    return Double.isFinite(scale)
        ? Math.min(TransformDecay.lastPeak(law::logMgf, tilt, scale), LATEST_RETURN * scale)
        : 0;
  }

  /** Returns whether two points are so near that this and all lower cutoffs see them as one. */
  public static boolean blurs(double distance, double cutoff) {
    return Math.abs(distance) * cutoff < BLUR;
  }
}
