package dev.saltus.pricers.fourier.internal.extrapolation;

import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.internal.limit.DateLadder;
import dev.saltus.pricers.internal.limit.ErrorExpansion;

/**
 * A contract in continuous time, as the limit of its dated versions.
 *
 * @param ladder the dates
 * @param rungs the most rungs that are worth their work
 * @param withToday whether today is a date of each version
 * @param expansion how the dated prices near the limit
 * @param bounds on the limit
 * @param jumps whether the value may jump at a level, which grids resolve more erratically
 */
record LimitProblem(
    DateLadder ladder,
    int rungs,
    boolean withToday,
    ErrorExpansion expansion,
    PriceBounds bounds,
    boolean jumps) {
  /** Returns the dated version of a valuation on a rung. */
  Valuation dated(Valuation valuation, int rung) {
    return valuation.onDates(ladder.dates(valuation, rung, withToday));
  }
}
