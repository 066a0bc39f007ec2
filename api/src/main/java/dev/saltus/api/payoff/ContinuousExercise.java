package dev.saltus.api.payoff;

import dev.saltus.api.Checks;

/**
 * Lets the holder exercise a call or a put on the only asset at any moment from today to the
 * maturity, and pays at that moment. It is to a {@link ContinuousPayoff} what {@link EarlyExercise}
 * is to a dated one.
 *
 * @param type call or put
 * @param strike at least 0
 */
public record ContinuousExercise(OptionType type, double strike) implements Trait {
  /** Checks the strike. */
  public ContinuousExercise {
    Checks.nonNegative("strike", strike);
  }

  /** Returns what exercise pays. */
  public Profile profile() {
    return Profile.option(type, strike);
  }
}
