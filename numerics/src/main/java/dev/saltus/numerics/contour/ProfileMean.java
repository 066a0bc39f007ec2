package dev.saltus.numerics.contour;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.numerics.law.LevelLaw;
import java.util.function.DoubleFunction;

/** The mean of a profile of a level that is a constant times exp(X). */
public final class ProfileMean {
  /** Below this share of its strike, an option's rounding is worth a second integral to bound. */
  private static final double FAR_OUT = 1e-6;

  /** About the least relative error that an integral in doubles reaches. */
  private static final double FINEST = 1e-14;

  private ProfileMean() {}

  /** Returns the mean to about an absolute tolerance, given the law of X and the level's mean. */
  public static Approximation of(
      Profile profile, CharacteristicFunction law, double forward, double tolerance) {
    LevelLaw level = LevelLaw.of(law, forward, 1);
    double absolute = tolerance / Math.max(level.unit(), 1);
    return of(profile, level, Expectations.of(level.law(), absolute, FINEST));
  }

  /** Returns the mean, from expectations under the level's {@link LevelLaw#law}. */
  public static Approximation of(Profile profile, LevelLaw level, Expectations expectations) {
    double linear = profile.slope() * level.mean();
    double value = profile.constant() + linear;
    double error = level.blur(0) * (Math.abs(profile.constant()) + Math.abs(linear));
    for (Profile.Leg leg : profile.legs()) {
      Approximation mean = value(level, expectations, leg);
      value += leg.quantity() * mean.value();
      error += Math.abs(leg.quantity()) * mean.error();
    }
    return new Approximation(value, error);
  }

  private static Approximation value(LevelLaw level, Expectations expectations, Profile.Leg leg) {
    boolean call = leg.type() == OptionType.CALL;
    double strike = leg.strike();
    if (strike <= 0) {
      double sure = !call ? 0 : leg.digital() ? 1 : level.mean() - strike;
      return new Approximation(sure, level.blur(0) * sure);
    }
    return leg.digital()
        ? digital(level, call ? expectations::above : expectations::below, strike)
        : option(level, expectations, call, strike);
  }

  private static Approximation digital(
      LevelLaw level, DoubleFunction<Approximation> chance, double strike) {
    double k = level.logOf(strike);
    Approximation below = chance.apply(k - level.blur(k));
    Approximation above = chance.apply(k + level.blur(k));
    double doubt = Math.abs(above.value() - below.value()) / 2;
    return new Approximation(
        (below.value() + above.value()) / 2, Math.max(below.error(), above.error()) + doubt);
  }

  private static Approximation option(
      LevelLaw level, Expectations expectations, boolean call, double strike) {
    double k = level.logOf(strike);
    double mean = level.mean();
    boolean callIsOut = strike >= mean && level.law().strip().contains(1);
    Approximation outside =
        (callIsOut ? expectations.call(k) : expectations.put(k)).times(level.unit());
    double parity = call == callIsOut ? 0 : call ? mean - strike : strike - mean;
    double exposed = parity == 0 ? strike : Math.max(strike, mean);
    if (parity == 0 && outside.value() < FAR_OUT * strike) {
      // Rounding moves a price by the chance of exercise times the strike, which is then tiny.
      Approximation chance = call ? expectations.above(k) : expectations.below(k);
      exposed *= chance.value() + chance.error();
    }
    double rounding = level.blur(k) * (exposed + outside.value());
    return new Approximation(outside.value() + parity, outside.error() + rounding);
  }
}
