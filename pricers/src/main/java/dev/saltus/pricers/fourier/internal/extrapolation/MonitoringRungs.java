package dev.saltus.pricers.fourier.internal.extrapolation;

import dev.saltus.api.payoff.ContinuousExtreme;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.limit.DateLadder;
import dev.saltus.pricers.internal.limit.ErrorExpansion;

/** The dates on which a {@link MonitoringScheme} prices a contract. */
enum MonitoringRungs {
  /** From 16 dates to 1,024. */
  DIFFUSION(16, 7, 1e-5),

  /** To 256 dates. A dated price is much nearer to its limit, and short steps cost much more. */
  JUMPS_ALONE(8, 6, 1e-5),

  /** To 1,024 dates. Few dates cost little, and let the later limits all remove every term. */
  BARRIER_ON_CLOCK(4, 9, 1e-4),

  /** To 128 dates. Each adds to the error of the grid, which with more outweighs their gain. */
  EXTREME_ON_CLOCK(4, 6, 1e-4);

  /** An error of this order, or a higher one, is that of jumps alone. */
  private static final double FAST_POWER = 0.75;

  /** About how many dates the first rung has. */
  final int coarsest;

  final int count;

  /** No limit is found much closer than this share of the scale, so no dated price aims for it. */
  final double bestLimit;

  MonitoringRungs(int coarsest, int count, double bestLimit) {
    this.coarsest = coarsest;
    this.count = count;
    this.bestLimit = bestLimit;
  }

  /** Returns dates whose steps are short enough to show the expansion. */
  static Schedule typicalDates(Valuation valuation) {
    return DateLadder.of(valuation, DIFFUSION.coarsest).dates(valuation, DIFFUSION.count / 2, true);
  }

  static MonitoringRungs of(Valuation valuation, ErrorExpansion expansion) {
    if (valuation.clockedSteps().isPresent()) {
      return valuation.payoff().exactForm().orElseThrow() instanceof ContinuousExtreme
          ? EXTREME_ON_CLOCK
          : BARRIER_ON_CLOCK;
    }
    return expansion.leadingPower() >= FAST_POWER ? JUMPS_ALONE : DIFFUSION;
  }
}
