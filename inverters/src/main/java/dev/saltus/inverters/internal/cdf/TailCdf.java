package dev.saltus.inverters.internal.cdf;

import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.law.Moments;

/** A cdf whose work is all done when it is made, and whose values each have an error bound. */
public interface TailCdf extends Cdf, TailProbabilities.TailProvider {
  /** Returns P(X > x) or P(X ≤ x). */
  Approximation beyond(double x, boolean above);

  /** Returns a sum over values of the characteristic function, if it is finite. */
  static double finite(double sum) {
    if (!Double.isFinite(sum)) {
      throw new PricingException(
          "the model's transform is not finite inside its strip; check its exponent and strip");
    }
    return sum;
  }

  /** Returns where the law lies. */
  Moments moments();

  @Override
  default double below(double x) {
    return beyond(x, false).value();
  }

  @Override
  default double above(double x) {
    return beyond(x, true).value();
  }

  @Override
  default double quantile(double p) {
    return QuantileSearch.solve(tails(), moments(), p, 0);
  }

  @Override
  default TailProbabilities tails() {
    return (x, upper, relative) -> beyond(x, upper);
  }
}
