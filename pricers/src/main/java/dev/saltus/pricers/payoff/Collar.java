package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;

/**
 * A floor and a cap on a return; either may be infinite.
 *
 * @param kind the start of their keys: local or global
 */
record Collar(String kind, double floor, double cap) {
  Collar {
    Checks.require(
        floor <= cap,
        kind + "Cap",
        cap,
        "be at least " + kind + "Floor (" + Checks.text(floor) + ")");
  }

  static Collar open(String kind) {
    return new Collar(kind, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  Collar withFloor(double level) {
    return new Collar(kind, Checks.finite(kind + "Floor", level), cap);
  }

  Collar withCap(double level) {
    return new Collar(kind, floor, Checks.finite(kind + "Cap", level));
  }

  double apply(double value) {
    return Math.min(Math.max(value, floor), cap);
  }

  /** Returns the collar of x + shift as a profile of x. */
  Profile profile(double shift) {
    Profile profile =
        Double.isFinite(floor)
            ? Profile.linear(floor, 0).plus(Profile.option(OptionType.CALL, floor - shift))
            : Profile.linear(shift, 1);
    return Double.isFinite(cap)
        ? profile.plus(Profile.option(OptionType.CALL, cap - shift).times(-1))
        : profile;
  }
}
