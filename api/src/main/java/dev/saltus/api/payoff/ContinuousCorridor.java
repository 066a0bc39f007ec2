package dev.saltus.api.payoff;

import dev.saltus.api.Checks;

/**
 * Pays according to whether the only asset stays strictly between two levels at every moment from
 * today to the maturity. It is to a {@link ContinuousPayoff} what {@link Corridor} is to a dated
 * one.
 *
 * @param lower the level, or 0 for none
 * @param upper the level, or infinity for none
 * @param survived the profile of the last price, paid at maturity on a path that stayed inside
 * @param breached the profile of the last price, paid at maturity on a path that did not
 * @param rebate paid at the first moment outside
 */
public record ContinuousCorridor(
    double lower, double upper, Profile survived, Profile breached, double rebate)
    implements Trait {
  /** Checks the levels. */
  public ContinuousCorridor {
    Checks.nonNegative("lower", lower);
    Checks.require(upper > lower, "upper", upper, "be above lower (" + Checks.text(lower) + ")");
    Checks.finite("rebate", rebate);
  }

  /** Returns whether a price is inside. One that {@linkplain Ties ties} with a level is not. */
  public boolean contains(double price) {
    return price > Ties.upperEdge(lower) && price < Ties.lowerEdge(upper);
  }
}
