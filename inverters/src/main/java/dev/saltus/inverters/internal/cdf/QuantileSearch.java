package dev.saltus.inverters.internal.cdf;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import dev.saltus.numerics.law.Moments;

/** Solves F(x) = p by bisection on the doubles themselves, which finds atoms and spikes too. */
public final class QuantileSearch {
  private static final double RELATIVE = 1e-14;
  private static final double AS_GOOD_AS_ZERO = 1e-300;

  private final TailProbabilities tails;
  private final double p;
  private final double relative;

  private QuantileSearch(TailProbabilities tails, double p, double tolerance) {
    this.tails = tails;
    this.p = p;
    this.relative = Math.max(RELATIVE, tolerance);
  }

  /** Returns the least x at which the cdf reaches p, to a tolerance relative to the nearer tail. */
  public static double solve(TailProbabilities tails, Moments moments, double p, double tolerance) {
    Range.open(0, 1).check("quantile", p);
    return moments.width() == 0
        ? moments.centre()
        : new QuantileSearch(tails, p, tolerance).from(moments.centre(), moments.width());
  }

  private double from(double centre, double width) {
    boolean goesDown = reaches(centre);
    double near = centre;
    double stride = goesDown ? -width : width;
    while (reaches(near + stride) == goesDown) {
      near += stride;
      stride *= Math.abs(stride) < 1e3 * width ? 2 : 1e3;
      if (Math.abs(stride) > 1e290) {
        throw new PricingException(
            "the quantile of " + Checks.text(p) + " lies beyond what this inverter resolves");
      }
    }
    return between(Math.min(near, near + stride), Math.max(near, near + stride));
  }

  private double between(double from, double to) {
    double low = from;
    double high = to;
    while (Math.max(-low, high) > AS_GOOD_AS_ZERO && Math.nextUp(low) < high) {
      double middle = middle(low, high);
      if (reaches(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Math.abs(high) <= AS_GOOD_AS_ZERO ? 0 : high;
  }

  /** Approaches 0 by ever longer leaps, so that a root of ordinary size needs no tiny x. */
  private static double middle(double low, double high) {
    if (low < 0 && high > 0) {
      return 0;
    }
    double small = Math.min(Math.abs(low), Math.abs(high));
    double large = Math.max(Math.abs(low), Math.abs(high));
    double size =
        small == 0
            ? Math.max(AS_GOOD_AS_ZERO, large * Math.min(0.125, Math.sqrt(large)))
            : large > 2 * small ? Math.sqrt(small) * Math.sqrt(large) : 0.5 * (small + large);
    return high > 0 ? size : -size;
  }

  private boolean reaches(double x) {
    return p <= 0.5
        ? tails.beyond(x, false, relative).value() >= p
        : tails.beyond(x, true, relative).value() <= 1 - p;
  }
}
