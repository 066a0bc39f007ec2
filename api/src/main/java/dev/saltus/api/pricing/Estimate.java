package dev.saltus.api.pricing;

import dev.saltus.api.PricingException;
import java.util.OptionalDouble;

/**
 * A number with its errors.
 *
 * @param value finite
 * @param standardError of sampling; 0 for a deterministic method
 * @param numericalError a bound on all other error, or nothing where the method has none
 * @param samplingHalfWidth half the width of the 95% interval for sampling alone
 */
public record Estimate(
    double value, double standardError, OptionalDouble numericalError, double samplingHalfWidth) {
  /** Refuses what is not finite, so that no NaN is ever reported. */
  public Estimate {
    if (!Double.isFinite(value + standardError + numericalError.orElse(0) + samplingHalfWidth)) {
      throw new PricingException(
          "the method gave " + value + " with an error that is not a finite number");
    }
  }

  /** Returns the estimate of a deterministic method. */
  public static Estimate of(double value, double numericalError) {
    return new Estimate(value, 0, OptionalDouble.of(numericalError), 0);
  }

  /** Returns half the width of the 95% interval, which covers both errors. */
  public double halfWidth() {
    return samplingHalfWidth + numericalError.orElse(0);
  }

  /** Returns the lower end of the 95% interval. */
  public double low() {
    return value - halfWidth();
  }

  /** Returns the upper end of the 95% interval. */
  public double high() {
    return value + halfWidth();
  }
}
