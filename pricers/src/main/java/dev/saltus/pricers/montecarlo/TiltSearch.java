package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.Strip;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.Dispersion;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** Looks for a tilt under which a payoff that is nearly always 0 pays often. */
final class TiltSearch {
  /** The moves of the mean that are tried, in spreads of the log-return. */
  private static final double[] LADDER = {1.5, 3, 5, 8, 13, 21};

  private final Valuation valuation;
  private final DoubleFunction<Pilot> pilots;

  private record Found(double tilt, double effectiveSize) {}

  TiltSearch(Valuation valuation, DoubleFunction<Pilot> pilots) {
    this.valuation = valuation;
    this.pilots = pilots;
  }

  /**
   * Returns the tilt that makes the mean rest on the most paths, if that is several times as many
   * as without. A payoff that pays far out on both sides gets none: a tilt would hide the other
   * side.
   */
  OptionalDouble find() {
    double plain = Math.max(pilots.apply(0).effectiveSize(), 3);
    Found up = climb(1);
    Found down = climb(-1);
    Found best = up.effectiveSize() > down.effectiveSize() ? up : down;
    double other = Math.min(up.effectiveSize(), down.effectiveSize());
    return best.effectiveSize() > 3 * plain && other <= plain
        ? OptionalDouble.of(best.tilt())
        : OptionalDouble.empty();
  }

  private Found climb(int side) {
    double limit = limit(side);
    Found best = new Found(0, 0);
    for (int rung = 0; limit > 0 && rung < LADDER.length; rung++) {
      double wanted = LADDER[rung] / Dispersion.of(valuation);
      double size = Double.isInfinite(limit) ? wanted : limit * wanted / Math.hypot(wanted, limit);
      // A short decimal reads well in the result.
      double tilt = side * Double.parseDouble(Checks.rounded(size));
      double effectiveSize;
      try {
        effectiveSize = pilots.apply(tilt).effectiveSize();
      } catch (PricingException beyondTheTables) {
        break;
      }
      if (effectiveSize < 1.2 * best.effectiveSize() && best.effectiveSize() > 10) {
        break;
      }
      if (effectiveSize > best.effectiveSize()) {
        best = new Found(tilt, effectiveSize);
      }
    }
    return best;
  }

  /**
   * A path that pays and then moves back has a large weight, whose variance needs the other tail.
   */
  private double limit(int side) {
    Dynamics dynamics = valuation.dynamics().orElseThrow();
    Strip multiples = Tilt.of(valuation, side).multiples(dynamics);
    boolean canMoveBack = dynamics.dates() > 1 && Tilt.weights(valuation.payoff()).isEmpty();
    double own = 0.95 * multiples.upper();
    return canMoveBack ? Math.min(own, -multiples.lower() / 3) : own;
  }
}
