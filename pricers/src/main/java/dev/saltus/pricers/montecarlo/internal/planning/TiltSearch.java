package dev.saltus.pricers.montecarlo.internal.planning;

import dev.saltus.api.PricingException;
import dev.saltus.api.model.Strip;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.Dispersion;
import dev.saltus.pricers.montecarlo.internal.path.ExponentialTilt;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/** Looks for a tilt under which a payoff that is nearly always 0 pays often. */
final class TiltSearch {
  /** The moves of the mean that are tried, in spreads of the log-return. */
  private static final double[] LADDER = {1.5, 3, 5, 8, 13, 21};

  /** A tilt is rounded so, to read well in the result. */
  private static final MathContext SHORT_DECIMAL = new MathContext(3);

  /**
   * The fewest effective paths that say anything, and the factor by which a tilt must raise them.
   */
  private static final double LEAST_GAIN = 3;

  // The climb ends at a rung that gains less than a fifth, once the mean rests on enough paths to
  // tell.
  private static final double RUNG_GAIN = 1.2;
  private static final double TELLING_SIZE = 10;

  /** The share of the strip that a tilt may use; at its end the tilted law has no mean. */
  private static final double STRIP_SHARE = 0.95;

  private final Valuation valuation;
  private final DoubleFunction<PilotSample> pilots;

  private record Found(double tilt, double effectiveSize) {}

  TiltSearch(Valuation valuation, DoubleFunction<PilotSample> pilots) {
    this.valuation = valuation;
    this.pilots = pilots;
  }

  /**
   * Returns the tilt that makes the mean rest on the most paths, if that is several times as many
   * as without. A payoff that pays far out on both sides gets none: the other side would be left to
   * few paths.
   */
  OptionalDouble find() {
    double plain = Math.max(pilots.apply(0).effectiveSize(), LEAST_GAIN);
    Found up = climb(1);
    Found down = climb(-1);
    Found best = up.effectiveSize() > down.effectiveSize() ? up : down;
    double other = Math.min(up.effectiveSize(), down.effectiveSize());
    return best.effectiveSize() > LEAST_GAIN * plain && other <= plain
        ? OptionalDouble.of(best.tilt())
        : OptionalDouble.empty();
  }

  private Found climb(int side) {
    double limit = limit(side);
    Found best = new Found(0, 0);
    for (int rung = 0; limit > 0 && rung < LADDER.length; rung++) {
      double wanted = LADDER[rung] / Dispersion.of(valuation);
      double size = Double.isInfinite(limit) ? wanted : limit * wanted / Math.hypot(wanted, limit);
      double tilt = side * BigDecimal.valueOf(size).round(SHORT_DECIMAL).doubleValue();
      double effectiveSize;
      try {
        effectiveSize = pilots.apply(tilt).effectiveSize();
      } catch (PricingException beyondTheTables) {
        break;
      }
      if (effectiveSize < RUNG_GAIN * best.effectiveSize() && best.effectiveSize() > TELLING_SIZE) {
        break;
      }
      if (effectiveSize > best.effectiveSize()) {
        best = new Found(tilt, effectiveSize);
      }
    }
    return best;
  }

  /**
   * A path that pays and then moves back has a large weight, and a tilt that the other tail makes
   * common gains little.
   */
  private double limit(int side) {

    Strip multiples = new ExponentialTilt(side).multiples(valuation);
    boolean canMoveBack =
        valuation.schedule().size() > 1 && ExponentialTilt.weights(valuation.payoff()).isEmpty();
    double own = STRIP_SHARE * multiples.upper();
    return canMoveBack ? Math.min(own, -multiples.lower() / 3) : own;
  }
}
