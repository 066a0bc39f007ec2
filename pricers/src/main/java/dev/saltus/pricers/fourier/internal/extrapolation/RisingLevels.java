package dev.saltus.pricers.fourier.internal.extrapolation;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.scheme.Refinement;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.internal.Convergence;
import dev.saltus.pricers.internal.SchemeValue;

/**
 * Refines the grids of one rung after another, for values that have only small kinks, or whose
 * limit is much coarser than their grids.
 *
 * <p>A shorter step never needs a coarser grid, so each rung starts where the one before stopped,
 * and judges its error from the last change. That spares the two levels, or three quarters of the
 * work, by which {@link Refinement#run} guards against a change that is small by accident. Here the
 * next rung is the guard: an error that one rung hides shows in the changes of the limit.
 */
final class RisingLevels {
  /** Doubling a grid gains a factor of 4 or more at a kink, which leaves a third of the change. */
  private static final double SHARE_OF_CHANGE = 0.5;

  private int reached = Convergence.FEWEST - 1;

  Refinement run(Scheme scheme, Valuation dated, double aim) {
    int last = scheme.levels() - 1;
    int level = Math.min(reached, last);
    double before = scheme.value(dated, Math.max(level - 1, 0)).value();
    while (true) {
      SchemeValue reading = scheme.value(dated, level);
      double change = SHARE_OF_CHANGE * Math.abs(reading.value() - before);
      boolean enough = change <= Math.max(aim, reading.floor());
      if (enough || level == last) {
        reached = Math.max(reached, level);
        return new Refinement(
            level,
            scheme.levels(),
            Estimate.of(reading.value(), change + reading.floor() + reading.unresolved()),
            enough ? Refinement.End.REACHED : Refinement.End.WORK);
      }
      before = reading.value();
      level++;
    }
  }
}
