package dev.saltus.api.model;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;

/**
 * Brownian motion on a random clock Z: θZ(t) + σW(Z(t)).
 *
 * @param clock Z, its drift included: a Lévy process that never falls
 * @param theta θ
 * @param sigma σ, at least 0
 */
@Experimental
public record Subordination(LevyModel clock, double theta, double sigma) {
  /** Checks the numbers. */
  public Subordination {
    Checks.finite("theta", theta);
    Checks.nonNegative("sigma", sigma);
  }

  /** Returns θz + σ²z²/2: the s for which E[exp(sZ)] is this process's E[exp(zX)]. */
  public double clockMoment(double z) {
    return z * (theta + sigma * sigma * z / 2);
  }

  Subordination withHorizon(double horizon) {
    return new Subordination(clock.withHorizon(horizon), theta, sigma);
  }

  Subordination tilted(double tilt) {
    return new Subordination(clock.tilted(clockMoment(tilt)), theta + sigma * sigma * tilt, sigma);
  }
}
