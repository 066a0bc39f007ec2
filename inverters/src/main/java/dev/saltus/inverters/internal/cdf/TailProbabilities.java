package dev.saltus.inverters.internal.cdf;

import dev.saltus.api.Checks;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.Expectations;

/** The two tails of a law, each value with its own error bound. For one thread. */
@FunctionalInterface
public interface TailProbabilities {
  /**
   * Returns P(X > x) or P(X ≤ x).
   *
   * @param relative the error wanted, over the result; a method may be unable to give it
   */
  Approximation beyond(double x, boolean upper, double relative);

  /** A cdf that has a better way to its tails than one call for each. */
  interface TailProvider {
    /** Returns a fresh evaluator, whose calls may share work. */
    TailProbabilities tails();
  }

  /** Refuses an x that is not a number. */
  static double checked(double x) {
    Checks.require(!Double.isNaN(x), "x", x, "be a number");
    return x;
  }

  static TailProbabilities of(Cdf cdf) {
    if (cdf instanceof TailProvider provider) {
      return provider.tails();
    }
    double error = cdf.errorBound();
    return (x, upper, relative) -> new Approximation(upper ? cdf.above(x) : cdf.below(x), error);
  }

  /** Returns the tails by contours through their saddle points. */
  static TailProbabilities byContours(CharacteristicFunction law) {
    Expectations shared = Expectations.of(law, 0);
    return (x, upper, relative) -> {
      // A side without exponential moments is 1 less the other, and has no digits of its own.
      boolean complement = (upper ? law.strip().upper() : law.strip().lower()) == 0;
      Expectations expectations =
          complement
              ? shared.withTolerance(Math.max(1e-15, 1e-8 * relative), 0)
              : shared.withTolerance(0, relative);
      return upper ? expectations.above(x) : expectations.below(x);
    };
  }
}
