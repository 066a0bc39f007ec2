package dev.saltus.api.model;

/** A probability density in closed form. */
@FunctionalInterface
public interface Density {
  /** Returns the log of the density at x, which is measured from the law's shift. */
  double log(double x);
}
