package dev.saltus.api.clock;

import dev.saltus.api.Experimental;
import dev.saltus.api.plugin.ExtensionPoint;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * A random clock whose rate v ≥ 0 is an affine Markov process. Over a step, I = ∫v dt is the time
 * that it shows, M the noise that drove v, and v′ the rate at the end. Any Lévy model runs on any
 * clock. Implementations are immutable, and equal when their parameters are; records are both.
 */
@Experimental
@ExtensionPoint("clock")
public interface Clock {
  /** Returns today's rate. */
  double v0();

  /**
   * Returns A and B with log E[exp(aI + kM + bv′) | v] = A + Bv, over a step of some years. It is
   * asked only where the real parts {@linkplain #hasMoment have a moment}. A must be continuous in
   * the step's length: mind the branch of every log.
   */
  AffineExponent transform(double step, Complex a, Complex k, Complex b);

  /** Returns whether E[exp(aI + kM + bv′) | v] is finite over a step of some years. */
  boolean hasMoment(double step, double a, double k, double b);

  /**
   * Returns the c for which the mean of exp(kM − cI) does not depend on v: k²/2 for M = ∫√v dZ, and
   * 0 for a noise that takes no notice of v.
   */
  double noiseExponent(double k);

  /** Returns the one value that I from today to a time takes with a chance above 0, if any. */
  default Optional<Atom> atom(double time) {
    return Optional.empty();
  }

  /** Returns how the rate moves, if it has that form; a grid in price and rate needs it. */
  default Optional<RateGenerator> generator() {
    return Optional.empty();
  }

  /**
   * The clock's path on which nothing random happens to the rate.
   *
   * @param time I on that path
   * @param chance of that path; 1 for a clock that is certain
   */
  record Atom(double time, double chance) {}
}
