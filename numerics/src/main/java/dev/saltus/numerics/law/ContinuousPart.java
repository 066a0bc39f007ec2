package dev.saltus.numerics.law;

import dev.saltus.api.model.CharacteristicFunction;
import org.apache.commons.numbers.complex.Complex;

/** The transform of a law less its atom at 0, which unlike the whole tends to 0. */
public final class ContinuousPart {

  /** Of the atom: a smaller continuous part loses over two digits in the subtraction. */
  private static final double LEAST_SHARE = 0.01;

  private static final Complex LOG_OF_ZERO = Complex.ofCartesian(Double.NEGATIVE_INFINITY, 0);

  private final CharacteristicFunction law;
  private final double logAtom;

  public ContinuousPart(CharacteristicFunction law) {
    this.law = law;
    this.logAtom = Math.log(law.atom());
  }

  /** Returns log(E[exp(zX)] − P(X = 0)). */
  public Complex logMgf(Complex z) {
    Complex whole = law.logMgf(z);
    double re = whole.getReal() - logAtom;
    if (!(re < 40)) {
      return whole;
    }
    Complex excess = expm1(re, whole.getImaginary());
    return excess.abs() <= relativeNoise() ? LOG_OF_ZERO : excess.log().add(logAtom);
  }

  /** Returns exp(re + i im) − 1 without cancellation. */
  public static Complex expm1(double re, double im) {
    double halfSine = Math.sin(im / 2);
    return Complex.ofCartesian(
        Math.expm1(re) * Math.cos(im) - 2 * halfSine * halfSine, Math.exp(re) * Math.sin(im));
  }

  /**
   * Returns how far towards an end of the strip the continuous part keeps its digits. Past that it
   * is lost beside the atom, and a factor exp(−zx) above 1 would magnify what is left: noise.
   */
  public double trusted(double end) {
    double least = -LEAST_SHARE * Math.max(-1, logAtom);
    double previous = Double.POSITIVE_INFINITY;
    for (double c = 4; c < Math.min(1e100, Math.abs(end)); c *= 1.5) {
      double excess = law.logMgf(Math.copySign(c, end)) - logAtom;
      if (excess < least) {
        return Math.copySign(c, end);
      }
      if (!(excess < previous)) {
        break;
      }
      previous = excess;
    }
    return end;
  }

  /** Returns the absolute error that the subtraction leaves in the transform. */
  public double noise() {
    return Double.isInfinite(logAtom) ? 0 : 4 * Math.exp(logAtom) * relativeNoise();
  }

  private double relativeNoise() {
    return Math.ulp(1.0) * (1 - 4 * logAtom);
  }
}
