package dev.saltus.numerics.contour;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.numerics.law.CompensatedLaw;

/** The mean of a profile of a level that is a constant times exp(X). */
public final class ProfileMean {
  private ProfileMean() {}

  /** Returns the mean to about an absolute tolerance, given the law of X and the level's mean. */
  public static Approximation of(
      Profile profile, CharacteristicFunction law, double forward, double tolerance) {
    CompensatedLaw compensated = CompensatedLaw.of(law);
    double unit = forward * Math.exp(-compensated.compensator());
    Expectations expectations =
        Expectations.of(compensated.law(), tolerance / Math.max(unit, 1), 1e-14);
    double value = profile.constant() + profile.slope() * forward;
    double error = 1e-15 * (Math.abs(profile.constant()) + Math.abs(profile.slope() * forward));
    for (Profile.Leg leg : profile.legs()) {
      boolean call = leg.type() == OptionType.CALL;
      double k = leg.strike() > 0 ? Math.log(leg.strike() / unit) : Double.NEGATIVE_INFINITY;
      Approximation mean;
      if (leg.digital()) {
        mean = call ? expectations.above(k) : expectations.below(k);
      } else if (call) {
        mean = expectations.call(k).times(unit).plus(Math.max(-leg.strike(), 0));
      } else {
        mean = expectations.put(k).times(unit);
      }
      value += leg.quantity() * mean.value();
      error += Math.abs(leg.quantity()) * mean.error();
    }
    return new Approximation(value, error);
  }
}
