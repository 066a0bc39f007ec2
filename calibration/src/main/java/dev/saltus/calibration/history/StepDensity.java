package dev.saltus.calibration.history;

import dev.saltus.api.PricingException;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Density;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.Expectations;

/**
 * The log-density of one step of a model, measured from its shift: in closed form, or else by
 * inversion.
 *
 * <p>A pure-jump law may be unbounded at its shift, where one return would make the likelihood
 * infinite. So within a millionth of the returns' scale from the shift, the density is replaced by
 * its mean over that interval, which changes no bounded density noticeably. Belongs to one thread.
 */
final class StepDensity {
  /** A cusp is sought over this share of the scale to each side of the shift. */
  private static final double CUSP_STEP = 1e-3;

  /** Over that step a smooth peak bends by about 1e-6 in the log, and a corner by about 1e-3. */
  private static final double CUSP_BEND = 5e-4;

  /**
   * A bounded density's mean around the shift exceeds its value at the ends by less, in the log.
   */
  private static final double POLE_RISE = 0.05;

  /** In scales of the returns; far below any tick, and far above rounding. */
  private static final double RESOLUTION = 1e-6;

  /** The inversion is this exact, so that differences of log-likelihoods give derivatives. */
  private static final double TOLERANCE = 1e-10;

  /** A density with a larger relative error refuses the parameters, lest noise be maximised. */
  private static final double WORST_ERROR = 1e-5;

  private final Density density;
  private final double scale;
  private final double resolution;
  private double atShift = Double.NaN;

  StepDensity(CharacteristicFunction law, double scale) {
    checkExists(law);
    this.density = law.density().orElseGet(() -> inverted(law));
    this.scale = scale;
    this.resolution = RESOLUTION * scale;
  }

  static void checkExists(CharacteristicFunction law) {
    if (law.atom() > 0) {
      throw new PricingException("the law has an atom, and so no density");
    }
  }

  /** Returns the log-density at an x other than 0, however near the shift. */
  double unaveraged(double x) {
    return density.log(x);
  }

  double log(double x) {
    if (!isAtShift(x)) {
      return density.log(x);
    }
    if (Double.isNaN(atShift)) {
      atShift = Math.log((meanUpTo(resolution) + meanUpTo(-resolution)) / 2);
    }
    return atShift;
  }

  boolean isAtShift(double x) {
    return Math.abs(x) < resolution;
  }

  /** Returns whether the density has a corner or a pole at the shift. */
  boolean hasCusp() {
    double step = CUSP_STEP * scale;
    return 2 * log(0) - log(step) - log(-step) > CUSP_BEND;
  }

  boolean isUnbounded() {
    return log(0) - (density.log(resolution) + density.log(-resolution)) / 2 > POLE_RISE;
  }

  /** Near the shift the density is a power |x|^p, whose mean up to x is its value over 1 + p. */
  private double meanUpTo(double x) {
    double log = density.log(x);
    double power = log - density.log(x / Math.E);
    return Math.exp(log) / (1 + power);
  }

  private static Density inverted(CharacteristicFunction law) {
    Expectations expectations = Expectations.of(law, 0, TOLERANCE);
    return x -> {
      Approximation density = expectations.density(x);
      if (!(density.error() <= WORST_ERROR * density.value())) {
        throw new PricingException("the density cannot be inverted accurately at every return");
      }
      return Math.log(density.value());
    };
  }
}
