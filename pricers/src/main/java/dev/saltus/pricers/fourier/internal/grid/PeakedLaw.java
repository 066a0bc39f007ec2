package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Profile;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.Expectations;
import dev.saltus.numerics.contour.ProfileMean;
import dev.saltus.numerics.law.LevelLaw;

/**
 * The law of the growth from today to a date, taken by contour integrals. After a short time a
 * pure-jump law has a peak, on the path of drifts alone, that is narrower than any cell. Where a
 * break of the value lies near that peak, the grid's mean of that break is exchanged for the exact
 * one.
 */
final class PeakedLaw {
  /** Near rounding, since Greeks difference the results over very short steps. */
  private static final double RELATIVE_ERROR = 1e-13;

  /** Of the window's width: a break further from the peak is resolved by some 10,000 nodes. */
  private static final double NEAR = 4e-3;

  private final LevelLaw growth;
  private final Expectations expectations;

  /** Creates the law with a given mean, which has taken the rounding of so many steps. */
  PeakedLaw(StepLaw law, double meanGrowth, int steps) {
    this.growth = LevelLaw.of(law, meanGrowth, steps);
    this.expectations = Expectations.of(growth.law(), 0, RELATIVE_ERROR);
  }

  /** Returns whether a level is so near a peak that a grid would need many nodes. */
  static boolean isNear(double level, double peak, LogPriceGrid grid) {
    return Math.abs(Math.log(level / peak)) < NEAR * grid.window().width();
  }

  /** Returns the mean of a profile of {@code start} times the growth. */
  Approximation mean(Profile profile, double start) {
    return ProfileMean.of(
        profile, new LevelLaw(growth.form(), start * growth.mean(), growth.terms()), expectations);
  }
}
