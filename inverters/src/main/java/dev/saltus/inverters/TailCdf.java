package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.law.Moments;

/** A cdf whose work is all done when it is made, and whose values each have an error bound. */
interface TailCdf extends Cdf, Tails.Provider {
  /** Returns P(X > x) or P(X ≤ x). */
  Approximation beyond(double x, boolean above);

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
  default Tails tails() {
    return (x, upper, relative) -> beyond(x, upper);
  }
}
