package dev.saltus.models;

import dev.saltus.api.model.Cumulants;

/** The law of θZ + σ√Z N, for a standard normal N and an independent Z above 0. */
final class NormalMixture {
  private NormalMixture() {}

  /** Returns its cumulants from those of Z, with {@code variance} for σ². */
  static Cumulants cumulants(Cumulants clock, double theta, double variance) {
    double square = theta * theta;
    return new Cumulants(
        theta * clock.mean(),
        variance * clock.mean() + square * clock.variance(),
        theta * (3 * variance * clock.variance() + square * clock.third()),
        3 * variance * variance * clock.variance()
            + square * (6 * variance * clock.third() + square * clock.fourth()));
  }
}
