package dev.saltus.api.payoff;

import dev.saltus.api.Checks;
import java.util.List;

/**
 * Pays according to whether the only asset stays strictly between two levels on every date.
 *
 * @param lower the level on each date, or 0 for none
 * @param upper the level on each date, or infinity for none
 * @param survived the profile of the last price, paid at maturity on a path that stayed inside
 * @param breached the profile of the last price, paid at maturity on a path that did not
 * @param rebate paid on the first date outside
 */
public record Corridor(
    List<Double> lower, List<Double> upper, Profile survived, Profile breached, double rebate)
    implements Trait {
  /** Copies the levels. */
  public Corridor {
    lower = List.copyOf(lower);
    upper = List.copyOf(upper);
    Checks.require(
        lower.size() == upper.size(), "upper", upper.size(), "have as many levels as lower");
  }

  /**
   * Returns whether a price is inside on a date. One that {@linkplain Ties ties} with a level is
   * not.
   */
  public boolean contains(int date, double price) {
    return price > Ties.upperEdge(lower.get(date)) && price < Ties.lowerEdge(upper.get(date));
  }
}
