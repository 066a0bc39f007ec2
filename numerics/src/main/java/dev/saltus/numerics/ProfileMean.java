package dev.saltus.numerics;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;

/** The mean of a profile of the level unit × exp(X), where X is a law without its shift. */
public final class ProfileMean {
  private ProfileMean() {}

  /** Returns the mean to about an absolute tolerance; E[exp(X)] must be finite. */
  public static Approximation of(
      Profile profile, CharacteristicFunction law, double unit, double tolerance) {
    Expectations expectations = Expectations.of(law, tolerance / Math.max(unit, 1), 1e-14);
    double forward = unit * Math.exp(law.logMgf(1.0));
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
