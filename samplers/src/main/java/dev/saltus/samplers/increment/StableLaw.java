package dev.saltus.samplers.increment;

import dev.saltus.api.Checks;
import dev.saltus.api.model.TemperedStable;
import org.apache.commons.numbers.gamma.Gamma;

/**
 * A tempered stable part before its tempering, over one step: the stable variable S with upward
 * jumps only and E[exp(−sS)] = exp(A s^Y). It is positive for Y below 1, where A is negative, and
 * has mean 0 for Y above 1. Weighting it by exp(−decay × S) gives the part's jumps.
 */
final class StableLaw {
  /** The work for one draw. */
  static final double COST = 30;

  /** The location grows like 1/|Y − 1|, and is subtracted again from each draw. */
  private static final double NEAREST_TO_ONE = 1e-6;

  private final TemperedStable part;
  private final double index;
  private final double coefficient;

  private StableLaw(TemperedStable part, double coefficient) {
    this.part = part;
    this.index = part.index();
    this.coefficient = coefficient;
  }

  /** Returns the law behind a part whose index is above 0. */
  static StableLaw of(String sampler, TemperedStable part, double time) {
    if (Math.abs(part.index() - 1) < NEAREST_TO_ONE) {
      throw SamplerRefusals.of(
          sampler, "the index Y must differ from 1 by 1e-6, got " + Checks.text(part.index()));
    }
    return new StableLaw(part, time * part.activity() * Gamma.value(-part.index()));
  }

  /** Returns the law over one of several equal pieces of the step. */
  StableLaw piece(double pieces) {
    return new StableLaw(part, coefficient / pieces);
  }

  TemperedStable part() {
    return part;
  }

  /** Returns log E[exp(−sS)]. */
  double logLaplace(double s) {
    return coefficient * Math.pow(s, index);
  }

  /** Returns the mean of S when it is weighted by exp(−sS). */
  double temperedMean(double s) {
    return -index * logLaplace(s) / s;
  }

  /** Returns the s at which {@link #temperedMean} has this value. */
  double temperingFor(double mean) {
    return Math.pow(-mean / (index * coefficient), 1 / (index - 1));
  }

  /**
   * Returns a draw by the formula of Chambers, Mallows and Stuck. Its powers are taken together, in
   * logs, because each alone overflows when Y is small.
   *
   * @param uniform strictly between 0 and 1
   * @param exponential a standard exponential draw
   */
  double draw(double uniform, double exponential) {
    double angle = Math.PI * uniform;
    double gap = 1 - index;
    double log =
        Math.log(Math.abs(coefficient) / Math.sin(angle))
            + gap * Math.log(Math.sin(Math.abs(gap) * angle) / exponential);
    return Math.signum(gap) * Math.sin(index * angle) * Math.exp(log / index);
  }
}
