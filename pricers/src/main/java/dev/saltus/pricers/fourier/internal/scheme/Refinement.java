package dev.saltus.pricers.fourier.internal.scheme;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.internal.Convergence;
import dev.saltus.pricers.internal.SchemeValue;
import java.util.function.BooleanSupplier;

/**
 * A scheme's price at the level where refinement stopped.
 *
 * @param level the one with the least error
 * @param levels how many the scheme has
 * @param estimate the price and its error
 * @param end why it stopped
 */
public record Refinement(int level, int levels, Estimate estimate, End end) {
  /** The most that one more level is hoped to gain, once the first ones have gained little. */
  private static final double HOPED_GAIN = 1000;

  /** The bounds come from forwards and discounts, and carry their rounding. */
  private static final double ROUNDING_OF_BOUNDS = 1e-12;

  /** A reason to stop. */
  public enum End {
    REACHED("it was reached"),
    ROUNDING("rounding allows no more"),
    WORK("a finer grid would take too long"),
    TIME("maxSeconds ran out");

    private final String clause;

    End(String clause) {
      this.clause = clause;
    }

    public String clause() {
      return clause;
    }
  }

  /** Refines until the tolerance is reached, or plainly will not be. */
  public static Refinement run(
      Scheme scheme, Valuation valuation, ErrorBudget tolerance, BooleanSupplier outOfTime) {
    Convergence convergence = new Convergence();
    Estimate best = null;
    int bestLevel = 0;
    for (int level = 0; ; level++) {
      SchemeValue reading = scheme.value(valuation, level);
      if (!Double.isFinite(reading.value())) {
        throw new PricingException(
            "the transform is not finite; check the model's exponent and strip");
      }
      convergence.add(reading);
      int left = scheme.levels() - 1 - level;
      if (left > 0 && !convergence.isSettled()) {
        continue;
      }
      if (best == null
          || convergence.error() < best.halfWidth()
          || Math.abs(reading.value() - best.value()) > best.halfWidth()) {
        best = Estimate.of(reading.value(), convergence.error());
        bestLevel = level;
      }
      End end;
      if (convergence.error() <= tolerance.target()) {
        end = End.REACHED;
      } else if (reading.floor() > tolerance.target()
          && convergence.error() <= 2 * reading.floor()) {
        // A limit's floor is mostly the error of its dated prices, whose grids ran out of levels.
        end = 2 * reading.smoothFloor() > reading.floor() ? End.WORK : End.ROUNDING;
      } else if (left == 0 || isHopeless(convergence, left, tolerance)) {
        end = End.WORK;
      } else if (outOfTime.getAsBoolean()) {
        end = End.TIME;
      } else {
        continue;
      }
      return new Refinement(
          bestLevel, scheme.levels(), within(scheme.bounds(), best, tolerance.scale()), end);
    }
  }

  /**
   * Returns whether the last two levels, which take most of the time, would be spent in vain. A
   * given tolerance gets them anyway, since a looser one would.
   */
  private static boolean isHopeless(Convergence convergence, int left, ErrorBudget tolerance) {
    double reachable = convergence.change(0) / Math.pow(HOPED_GAIN, left - 1);
    return tolerance.given().isEmpty()
        && left <= 2
        && convergence.last().rough()
        && reachable > tolerance.acceptable();
  }

  /** Moves the price inside its bounds, by no more than its error, which they may also cut. */
  private static Estimate within(PriceBounds bounds, Estimate reading, double scale) {
    double value = reading.value();
    double price = bounds.nearest(value);
    double slack = ROUNDING_OF_BOUNDS * Math.max(scale, Math.abs(price));
    if (Math.abs(price - value) > reading.halfWidth() + slack) {
      throw new PricingException(
          "the price "
              + Checks.rounded(value)
              + " is outside its no-arbitrage bounds; check the model's exponent and strip");
    }
    double farthest = Math.max(price - bounds.lower(), bounds.upper() - price) + slack;
    return Estimate.of(price, Math.min(reading.halfWidth(), farthest));
  }

  public double error() {
    return estimate.halfWidth();
  }
}
