package dev.saltus.api.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import java.util.List;

/**
 * A note on the only asset that pays conditional coupons, ends early when the asset is high, and
 * repays according to whether it has been low. Its levels and profiles are of the performance,
 * price / reference, and a {@linkplain Ties tie} with a level is at it.
 *
 * @param reference the price that counts as 1
 * @param observations one for each date
 * @param memory whether a coupon that is missed is paid with the next one that is earned
 * @param owed the amount of such coupons today; 0 without memory
 * @param touched whether it has knocked in before today
 * @param intact of the last performance, paid at maturity if it was neither called nor knocked in
 * @param knockedIn the same if it was knocked in, and not called
 */
@Experimental
public record Autocall(
    double reference,
    List<Observation> observations,
    boolean memory,
    double owed,
    boolean touched,
    Profile intact,
    Profile knockedIn)
    implements Trait {
  /**
   * What is tested on one date. Amounts are paid on that date.
   *
   * @param knockInLevel at or below which the note knocks in; 0 for none
   * @param couponLevel at or above which the coupon is earned; infinity for none
   * @param coupon the amount
   * @param callLevel at or above which the note ends, after any coupon; infinity for none
   * @param redemption the amount that it then repays
   */
  public record Observation(
      double knockInLevel, double couponLevel, double coupon, double callLevel, double redemption) {
    /** Checks the numbers. */
    public Observation {
      Checks.nonNegative("knockInLevel", knockInLevel);
      Checks.require(couponLevel >= 0, "couponLevel", couponLevel, "be at least 0");
      Checks.require(callLevel > 0, "callLevel", callLevel, "be above 0");
      Checks.finite("coupon", coupon);
      Checks.finite("redemption", redemption);
    }
  }

  /** Checks the numbers, and copies the observations. */
  public Autocall {
    Checks.positive("reference", reference);
    Checks.finite("owed", owed);
    Checks.require(memory || owed == 0, "owed", owed, "be 0 without memory");
    observations = List.copyOf(observations);
  }
}
