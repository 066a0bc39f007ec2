package dev.saltus.api.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;

/**
 * A price at which a contract's payments jump or bend: a barrier, a strike or a cap.
 *
 * @param asset counted from 0 in the market's order
 * @param date counted from 0 in the schedule
 * @param price above 0
 * @param jumps whether the payments jump there; otherwise only their slope does
 */
@Experimental
public record PriceBreak(int asset, int date, double price, boolean jumps) {
  /** Checks the price. */
  public PriceBreak {
    Checks.positive("price", price);
  }
}
