package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.model.StepLaw;
import dev.saltus.numerics.law.ChernoffBound;
import org.apache.commons.numbers.complex.Complex;

/**
 * How far one step of a walk on a clock can go. Beyond a level that ends paths a window needs only
 * that much room, which on close dates is far less than the whole walk's.
 */
final class StepReach {
  /** Chernoff's exponents: from the least, each the ratio times the last. Any gives a bound. */
  private static final double LEAST_EXPONENT = 0.5;

  private static final double GREATEST_EXPONENT = 1e4;
  private static final double EXPONENT_RATIO = 1.2;

  /** The longest step is tried from these shares of its latest start, as the rate's law widens. */
  private static final double[] STARTS = {0, 0.25, 1};

  private StepReach() {}

  /**
   * Returns the distance from the centre's path that a step passes with at most a chance, above for
   * a side of 1 and below for −1, with paths weighted by a power of the price.
   */
  static double of(RandomWalk walk, double tilt, int side, double chance) {
    TimeChange change = walk.timeChange().orElseThrow();
    double longest = walk.steps().stream().mapToDouble(StepLaw::time).max().orElseThrow();
    double onClock = 0;
    for (double share : STARTS) {
      double[] lengths = {share * Math.max(walk.horizon() - longest, 0), longest};
      onClock = Math.max(onClock, onClock(change, lengths, tilt, side, chance));
    }
    return onClock
        + walk.periods().stream()
            .map(period -> ChernoffBound.tilted(new StepLaw(period.process(), longest), tilt))
            .mapToDouble(tails -> tails.reach(side, chance))
            .reduce(0, Math::max);
  }

  private static double onClock(
      TimeChange change, double[] lengths, double tilt, int side, double chance) {
    double logOdds = -Math.log(chance) - logMean(change, lengths, tilt, tilt);
    double least = Double.POSITIVE_INFINITY;
    for (double theta = LEAST_EXPONENT;
        theta < GREATEST_EXPONENT
            && change.hasMoment(lengths, new double[] {tilt, tilt + side * theta});
        theta *= EXPONENT_RATIO) {
      least =
          Math.min(least, (logMean(change, lengths, tilt, tilt + side * theta) + logOdds) / theta);
    }
    return least;
  }

  private static double logMean(TimeChange change, double[] lengths, double before, double during) {
    Complex[] z = {Complex.ofCartesian(before, 0), Complex.ofCartesian(during, 0)};
    return change.logMgf(lengths, z).getReal();
  }
}
