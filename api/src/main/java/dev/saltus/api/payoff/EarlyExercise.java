package dev.saltus.api.payoff;

/**
 * Lets the holder take a profile of the only asset's price on any one date, paid on that date. No
 * path alone says when that is best, so engines price it from this trait.
 *
 * @param profile what exercise pays
 */
public record EarlyExercise(Profile profile) implements Trait {}
