package dev.saltus.numerics.law;

import dev.saltus.api.model.CharacteristicFunction;

/**
 * The law of a positive level, unit × exp(X), where X has a known transform.
 *
 * @param form the law of X, its shift left out
 * @param mean of the level
 * @param terms how many exponents one value of the transform takes
 */
public record LevelLaw(CompensatedLaw form, double mean, int terms) {
  /** The last places that one exponent may lose; a sum loses as many for each of its terms. */
  private static final double ULPS_PER_TERM = 4;

  /** What the weights and the mean of a sum may lose besides. */
  private static final double ULPS_OF_SUM = 16;

  /** Returns the law of the multiple of exp(X) that has a given mean. */
  public static LevelLaw of(CharacteristicFunction law, double mean, int terms) {
    return new LevelLaw(CompensatedLaw.of(law), mean, terms);
  }

  /** Returns the law of X. */
  public CharacteristicFunction law() {
    return form.law();
  }

  /** Returns the level at which X is 0. */
  public double unit() {
    return mean * Math.exp(-form.compensator());
  }

  /** Returns the value of X at which the level is a given positive one. */
  public double logOf(double level) {
    return Math.log(level / mean) + form.compensator();
  }

  /** Returns by how much rounding may have moved a value of {@link #logOf}. */
  public double blur(double log) {
    double size = 1 + Math.abs(log) + Math.abs(form.compensator() + form.removed());
    return Math.ulp(1.0) * size * (ULPS_PER_TERM * terms + (terms == 1 ? 0 : ULPS_OF_SUM));
  }
}
