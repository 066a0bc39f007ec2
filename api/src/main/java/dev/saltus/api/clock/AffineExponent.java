package dev.saltus.api.clock;

import dev.saltus.api.Experimental;
import org.apache.commons.numbers.complex.Complex;

/**
 * The log of a conditional mean, A + Bv, as a function of a clock's rate v at the start of a step.
 *
 * @param constant A
 * @param slope B
 */
@Experimental
public record AffineExponent(Complex constant, Complex slope) {
  /** The exponent of a mean of 1. */
  public static final AffineExponent ZERO = new AffineExponent(Complex.ZERO, Complex.ZERO);

  /** Returns A + Bv. */
  public Complex at(double rate) {
    return constant.add(slope.multiply(rate));
  }
}
