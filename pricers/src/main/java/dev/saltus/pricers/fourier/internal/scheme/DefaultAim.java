package dev.saltus.pricers.fourier.internal.scheme;

import dev.saltus.api.payoff.ContinuousExercise;
import dev.saltus.api.payoff.Corridor;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;

/** What a job without a tolerance aims for, by how dear its last digits are. */
public enum DefaultAim {
  /** What a grid reaches in a few levels on most laws. */
  GRID(1e-8, 1e-8),

  /**
   * What a limit of dated prices reaches on most laws, with some thousand dates, and what it still
   * reaches beside an exercise boundary.
   */
  LIMIT(1e-7, 1e-6),

  /** What a grid in price and rate reaches on most clocks, and with daily dates. */
  GRID_ON_CLOCK(1e-6, 1e-5),

  /** What the limit of prices on such grids reaches, with the few hundred dates that they allow. */
  LIMIT_ON_CLOCK(1e-5, 1e-4);

  /** The error to reach, as a share of the contract's scale. */
  final double share;

  /** The share up to which an error calls for no warning. */
  final double usualShare;

  DefaultAim(double share, double usualShare) {
    this.share = share;
    this.usualShare = usualShare;
  }

  /** Returns the aim for a valuation. */
  public static DefaultAim of(Valuation valuation) {
    Trait form = valuation.payoff().exactForm().orElse(null);
    if (valuation.clockedSteps().isEmpty()) {
      return form instanceof ContinuousExercise ? LIMIT : GRID;
    }
    if (valuation.has(JobFeature.CONTINUOUS_TIME)) {
      return LIMIT_ON_CLOCK;
    }
    boolean onGrid =
        form instanceof Corridor
            || form instanceof EarlyExercise
            || form instanceof Extreme
            || valuation.has(JobFeature.CASH_DIVIDENDS);
    return onGrid ? GRID_ON_CLOCK : GRID;
  }
}
