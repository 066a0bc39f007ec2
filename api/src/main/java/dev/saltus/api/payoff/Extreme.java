package dev.saltus.api.payoff;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Pays, at maturity, a profile of the only asset's highest or lowest price over all dates, plus a
 * multiple of its last price. A floating lookback put is the maximum with a weight of −1 on that.
 *
 * @param maximum whether the extreme is the highest price
 * @param includesSpot whether today's price counts
 * @param past the extreme so far, if there is one
 * @param profile of the extreme
 * @param lastWeight the multiple of the price on the last date
 */
public record Extreme(
    boolean maximum, boolean includesSpot, OptionalDouble past, Profile profile, double lastWeight)
    implements Trait {
  /** Returns the extreme before the first date; if there is none, an infinity that never wins. */
  public double start(double spot) {
    double start = past.orElse(maximum ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    if (!includesSpot) {
      return start;
    }
    return maximum ? Math.max(start, spot) : Math.min(start, spot);
  }

  /** Writes the extreme of each path. */
  public void levels(Paths paths, double[] out) {
    int count = paths.count();
    Arrays.fill(out, 0, count, start(paths.spot(0)));
    for (int date = 0; date < paths.dates(); date++) {
      double[] prices = paths.prices(0, date);
      if (maximum) {
        for (int i = 0; i < count; i++) {
          out[i] = Math.max(out[i], prices[i]);
        }
      } else {
        for (int i = 0; i < count; i++) {
          out[i] = Math.min(out[i], prices[i]);
        }
      }
    }
  }
}
