package dev.saltus.api.payoff;

import dev.saltus.api.PricingException;

/**
 * A contract that is watched, or may be exercised, at every moment up to its maturity. No path on a
 * list of dates gives its payments; its value is the limit of that of its dated versions.
 */
public interface ContinuousPayoff extends Payoff {
  /** Returns the contract that is watched, or may be exercised, on these dates alone. */
  Payoff onDates(Schedule dates);

  /** Refuses, since the prices between the dates are missing. */
  @Override
  default void evaluate(Paths paths, Cashflows cashflows) {
    throw new PricingException("a contract in continuous time has no payments on dated paths");
  }
}
