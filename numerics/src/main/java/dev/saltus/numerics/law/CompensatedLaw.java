package dev.saltus.numerics.law;

import dev.saltus.api.Checks;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Strip;
import org.apache.commons.numbers.complex.Complex;

/**
 * A law with the constant that makes exp(X − compensator) a martingale, in a form for which neither
 * exponential overflows.
 *
 * @param law of X: the given one, or that less a constant if its mean is far from 0
 * @param compensator log E[exp(X)] under that law
 * @param removed the constant that was taken off, whose rounding stays in the transform
 */
public record CompensatedLaw(CharacteristicFunction law, double compensator, double removed) {
  private static final double LARGEST = 100;

  /** The law less a constant. It declares no cone, which a drift in the exponent would break. */
  private record Moved(CharacteristicFunction base, double removed)
      implements CharacteristicFunction {
    @Override
    public Complex log(Complex u) {
      return base.log(u).subtract(u.multiplyImaginary(removed));
    }

    @Override
    public Strip strip() {
      return base.strip();
    }
  }

  /** Refuses a law for which E[exp(X)] is not finite. */
  public static void checkForward(CharacteristicFunction law) {
    double upper = law.strip().upper();
    Checks.require(upper > 1, "model", upper, "have a strip that ends above 1 to have a forward");
  }

  /** Returns the form of a law for which E[exp(X)] is finite. */
  public static CompensatedLaw of(CharacteristicFunction law) {
    double compensator = law.logMgf(1.0);
    return Math.abs(compensator) <= LARGEST
        ? new CompensatedLaw(law, compensator, 0)
        : new CompensatedLaw(new Moved(law, compensator), 0, compensator);
  }
}
