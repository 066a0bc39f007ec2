package dev.saltus.variancereduction.basket;

/** What operations cost, where one step from a quantile table is 1. */
final class UnitCosts {
  /** An addition or a comparison in a loop over paths. */
  static final double PASS = 0.05;

  /** An exponential or a logarithm. */
  static final double EXP = 1.2;

  /** A normal quantile from its table. */
  static final double NORMAL = 0.6;

  /** A complex product and sum. */
  static final double COMPLEX = 0.3;

  /** A call of a model's exponent, or a closed-form mean. */
  static final double FORMULA = 60;

  /** The calls of the exponent behind one contour integral. */
  static final double INTEGRAL = 300 * FORMULA;

  /** The calls of an exponent that cost as much as one step of a clock's transform. */
  static final int EXPONENTS_PER_CLOCK = 2;

  private UnitCosts() {}
}
