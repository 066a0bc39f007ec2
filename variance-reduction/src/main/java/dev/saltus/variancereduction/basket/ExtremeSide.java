package dev.saltus.variancereduction.basket;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.Payoff;
import java.util.Optional;

/**
 * Whether highs or lows matter to a payoff. The lowest point of a path is minus the highest point
 * of its mirror image, so everything is computed for the peak of sign × path.
 */
enum ExtremeSide {
  HIGH(1, "maximum"),
  LOW(-1, "minimum");

  final int sign;
  final String word;

  ExtremeSide(int sign, String word) {
    this.sign = sign;
    this.word = word;
  }

  /** Returns the side that a payoff's traits point to; the high one if they say nothing. */
  static ExtremeSide of(Payoff payoff) {
    Optional<Boolean> ofExtreme = payoff.trait(Extreme.class).map(Extreme::maximum);
    Optional<Boolean> ofCorridor =
        payoff.trait(Corridor.class).map(c -> c.upper().stream().anyMatch(Double::isFinite));
    return ofExtreme.or(() -> ofCorridor).orElse(true) ? HIGH : LOW;
  }

  /**
   * Returns the peaks, in sign × log-return and at least 0, at which a profile of the extreme
   * bends: one for each strike, or else one for the extreme so far.
   */
  double[] kinks(Extreme extreme, double spot) {
    double start = Math.max(0, peakAt(extreme.start(spot), spot));
    double[] kinks =
        extreme.profile().legs().stream()
            .mapToDouble(leg -> Math.max(start, peakAt(leg.strike(), spot)))
            .toArray();
    return kinks.length == 0 ? new double[] {start} : kinks;
  }

  private double peakAt(double level, double spot) {
    return Range.positive().contains(level) ? sign * Math.log(level / spot) : 0;
  }

  /** Returns a name for the control at one of the {@link #kinks}. */
  static String numbered(String name, int index, double[] kinks) {
    return kinks.length == 1 ? name : name + " " + (index + 1);
  }
}
