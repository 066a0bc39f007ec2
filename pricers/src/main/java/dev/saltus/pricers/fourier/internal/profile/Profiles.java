package dev.saltus.pricers.fourier.internal.profile;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import java.util.ArrayList;
import java.util.List;

/** Changes of variable in a {@link Profile}. */
public final class Profiles {
  private Profiles() {}

  /** Returns x ↦ profile(offset + factor × x), for a factor that is not 0. */
  public static Profile substituted(Profile profile, double offset, double factor) {
    List<Profile.Leg> legs = new ArrayList<>();
    for (Profile.Leg leg : profile.legs()) {
      OptionType type = leg.type().sign() * factor > 0 ? OptionType.CALL : OptionType.PUT;
      double quantity = leg.quantity() * (leg.digital() ? 1 : Math.abs(factor));
      legs.add(new Profile.Leg(type, (leg.strike() - offset) / factor, leg.digital(), quantity));
    }
    return new Profile(
        profile.constant() + profile.slope() * offset, profile.slope() * factor, legs);
  }

  /** Returns x ↦ profile(max(x, limit)), or with the minimum; the limit may be infinite. */
  public static Profile limited(Profile profile, double limit, boolean maximum) {
    if (Double.isInfinite(limit)) {
      return profile;
    }
    OptionType outward = maximum ? OptionType.CALL : OptionType.PUT;
    int sign = outward.sign();
    double slope = sign * profile.slope();
    List<Profile.Leg> legs = new ArrayList<>();
    for (Profile.Leg leg : profile.legs()) {
      boolean paysOutward = leg.type() == outward;
      double ahead = sign * (leg.strike() - limit);
      if (ahead > 0 || (ahead == 0 && paysOutward)) {
        double quantity = paysOutward || !leg.digital() ? leg.quantity() : -leg.quantity();
        legs.add(new Profile.Leg(outward, leg.strike(), leg.digital(), quantity));
        slope -= paysOutward || leg.digital() ? 0 : leg.quantity();
      } else if (paysOutward && !leg.digital()) {
        slope += leg.quantity();
      }
    }
    if (slope != 0) {
      legs.add(new Profile.Leg(outward, limit, false, slope));
    }
    return new Profile(profile.value(limit), 0, legs);
  }

  public static boolean hasJump(Profile profile) {
    return profile.legs().stream().anyMatch(Profile.Leg::digital);
  }
}
