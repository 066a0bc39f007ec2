package dev.saltus.pricers.internal;

/**
 * A value at one resolution, with what a comparison of resolutions cannot show.
 *
 * @param value the price, or a combination of prices
 * @param floor the error that is the same at every level: truncated tails and rounding
 * @param unresolved the value at stake where a spike of the law is too near a jump to tell the side
 * @param rough whether the transform has yet to decay at the cutoff, so that convergence is erratic
 * @param smoothFloor the part of the floor that moves smoothly with the valuation, such as the
 *     tails beyond one window, so that a short step does not magnify it
 */
public record SchemeValue(
    double value, double floor, double unresolved, boolean rough, double smoothFloor) {
  static final SchemeValue ZERO = of(0, 0);

  /** Creates a reading whose whole floor may be noise. */
  public SchemeValue(double value, double floor, double unresolved, boolean rough) {
    this(value, floor, unresolved, rough, 0);
  }

  /** Returns a reading whose whole error is known. */
  public static SchemeValue of(double value, double error) {
    return new SchemeValue(value, error, 0, false);
  }

  /** Returns this reading plus a multiple of another. */
  public SchemeValue plus(double weight, SchemeValue other) {
    double size = Math.abs(weight);
    return new SchemeValue(
        value + weight * other.value,
        floor + size * other.floor,
        unresolved + size * other.unresolved,
        rough || other.rough,
        smoothFloor + size * other.smoothFloor);
  }

  /** Returns this reading with the smooth part of its floor cut to a share of itself. */
  SchemeValue withSmoothFloorTimes(double share) {
    return new SchemeValue(
        value, floor - (1 - share) * smoothFloor, unresolved, rough, share * smoothFloor);
  }
}
