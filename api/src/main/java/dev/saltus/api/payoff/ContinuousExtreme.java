package dev.saltus.api.payoff;

import java.util.OptionalDouble;

/**
 * Pays, at maturity, a profile of the only asset's highest or lowest price over every moment from
 * today on, plus a multiple of its last price. It is to a {@link ContinuousPayoff} what {@link
 * Extreme} is to a dated one.
 *
 * @param maximum whether the extreme is the highest price
 * @param past the extreme so far, if there is one
 * @param profile of the extreme
 * @param lastWeight the multiple of the price at maturity
 */
public record ContinuousExtreme(
    boolean maximum, OptionalDouble past, Profile profile, double lastWeight) implements Trait {
  /** Returns the extreme up to and including today. */
  public double start(double spot) {
    return maximum ? Math.max(past.orElse(spot), spot) : Math.min(past.orElse(spot), spot);
  }
}
