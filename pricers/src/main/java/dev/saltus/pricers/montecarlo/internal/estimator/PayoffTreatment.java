package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.pricers.montecarlo.internal.path.ExponentialTilt;

/**
 * What is done to the payoff before controls.
 *
 * @param smoothing that replaces it
 * @param importance that moves and weights its paths
 * @param parity whether a {@link ParitySplit} is made
 */
public record PayoffTreatment(
    Component<Smoothing> smoothing, Component<ImportanceSampler> importance, boolean parity) {
  /** The smoothing {@code none}. */
  public static final Component<Smoothing> NO_SMOOTHING =
      new Component<>(Smoothing.NONE, Spec.of("none"));

  /** The importance sampler {@code none}. */
  public static final Component<ImportanceSampler> NO_IMPORTANCE =
      new Component<>(ImportanceSampler.NONE, Spec.of("none"));

  /** The payoff as it is. */
  public static final PayoffTreatment PLAIN =
      new PayoffTreatment(NO_SMOOTHING, NO_IMPORTANCE, false);

  /** Returns the importance sampler that the key {@code tilt} stands for. */
  static Component<ImportanceSampler> tiltBy(double theta) {
    return theta == 0
        ? NO_IMPORTANCE
        : new Component<>(new ExponentialTilt(theta), Spec.of(MonteCarloSettings.TILT.name()));
  }

  /** Returns whether a smoothing replaces the payoff. */
  public boolean isSmoothed() {
    return !smoothing.instance().equals(Smoothing.NONE);
  }

  /** Returns whether there is importance sampling of any kind. */
  public boolean hasImportance() {
    return !importance.instance().equals(ImportanceSampler.NONE);
  }

  /** Returns the θ of an exponential tilt, or else 0. */
  public double tilt() {
    return importance.instance() instanceof ExponentialTilt tilt ? tilt.theta() : 0;
  }

  /** Returns a copy whose importance sampler is an exponential tilt. */
  public PayoffTreatment withTilt(double theta) {
    return new PayoffTreatment(smoothing, tiltBy(theta), parity);
  }
}
