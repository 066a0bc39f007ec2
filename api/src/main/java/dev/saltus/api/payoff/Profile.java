package dev.saltus.api.payoff;

import dev.saltus.api.Checks;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is paid as a function of one level x: a constant, a multiple of x, and options on x.
 *
 * @param constant paid in any case
 * @param slope the multiple of x
 * @param legs the options
 */
public record Profile(double constant, double slope, List<Leg> legs) {
  /** The profile that pays nothing. */
  public static final Profile ZERO = linear(0, 0);

  /**
   * One option. A plain one pays (x − strike)⁺ or (strike − x)⁺, and a digital pays 1 where that is
   * positive, and so not on a {@linkplain Ties tie}.
   *
   * @param type call or put
   * @param strike any finite number
   * @param digital whether it pays 1
   * @param quantity how many are held, of either sign
   */
  public record Leg(OptionType type, double strike, boolean digital, double quantity) {
    /** Checks that the numbers are finite. */
    public Leg {
      Checks.finite("strike", strike);
      Checks.finite("quantity", quantity);
    }

    /** Returns what the leg pays at level x, its quantity included. */
    public double value(double x) {
      if (!digital) {
        return quantity * Math.max(type.sign() * (x - strike), 0);
      }
      boolean beyond =
          type == OptionType.CALL ? x > Ties.upperEdge(strike) : x < Ties.lowerEdge(strike);
      return quantity * (beyond ? 1 : 0);
    }
  }

  /** Copies the legs. */
  public Profile {
    legs = List.copyOf(legs);
  }

  /** Returns constant + slope × x. */
  public static Profile linear(double constant, double slope) {
    return new Profile(constant, slope, List.of());
  }

  /** Returns a call or a put. */
  public static Profile option(OptionType type, double strike) {
    return new Profile(0, 0, List.of(new Leg(type, strike, false, 1)));
  }

  /** Returns a digital call or put. */
  public static Profile digital(OptionType type, double strike) {
    return new Profile(0, 0, List.of(new Leg(type, strike, true, 1)));
  }

  /** Returns the sum of two profiles. */
  public Profile plus(Profile other) {
    return new Profile(
        constant + other.constant,
        slope + other.slope,
        Stream.concat(legs.stream(), other.legs.stream()).toList());
  }

  /** Returns a multiple of this profile. */
  public Profile times(double factor) {
    return new Profile(
        constant * factor,
        slope * factor,
        legs.stream()
            .map(leg -> new Leg(leg.type, leg.strike, leg.digital, leg.quantity * factor))
            .toList());
  }

  /** Returns the slope beyond the highest strike; 0 for a profile that is bounded there. */
  public double finalSlope() {
    double total = slope;
    for (Leg leg : legs) {
      total += leg.type == OptionType.CALL && !leg.digital ? leg.quantity : 0;
    }
    return total;
  }

  /** Returns what is paid at level x. */
  public double value(double x) {
    double total = constant + slope * x;
    for (int j = 0; j < legs.size(); j++) {
      total += legs.get(j).value(x);
    }
    return total;
  }

  /** Writes what is paid at the first {@code count} levels to another array. */
  public void values(double[] levels, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = constant + slope * levels[i];
    }
    for (int j = 0; j < legs.size(); j++) {
      Leg leg = legs.get(j);
      for (int i = 0; i < count; i++) {
        out[i] += leg.value(levels[i]);
      }
    }
  }
}
