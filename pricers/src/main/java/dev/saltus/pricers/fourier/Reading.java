package dev.saltus.pricers.fourier;

/**
 * A value at one resolution, with the errors that a comparison of resolutions cannot show.
 *
 * @param value the price, or a combination of prices
 * @param floor the error that is the same at every level: truncated tails and rounding
 * @param unresolved the value at stake where a spike of the law is too near a jump to tell the side
 */
record Reading(double value, double floor, double unresolved) {
  static final Reading ZERO = new Reading(0, 0, 0);

  /** Returns this reading plus a multiple of another. */
  Reading plus(double weight, Reading other) {
    double size = Math.abs(weight);
    return new Reading(
        value + weight * other.value,
        floor + size * other.floor,
        unresolved + size * other.unresolved);
  }
}
