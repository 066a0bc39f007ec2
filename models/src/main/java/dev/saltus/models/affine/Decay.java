package dev.saltus.models.affine;

/** What is left, over time, of a quantity that reverts to 0. */
final class Decay {
  private Decay() {}

  /** Returns the integral of exp(−speed × s) from 0 to a time; the speed may be 0. */
  static double integral(double speed, double time) {
    return speed * time < 1e-100 ? time : -Math.expm1(-speed * time) / speed;
  }
}
