package dev.saltus.pricers.fouriersampling.internal.density;

/** A symmetric density on the line that is drawn by inversion. */
interface FrequencyDensity {
  /**
   * Draws a magnitude, and returns the log of the density there.
   *
   * @param tail the chance of a larger magnitude, in (0, 1]
   * @param out gets the magnitude at {@code index}
   */
  double draw(double tail, double[] out, int index);

  /** Returns the log of the density at a point of either sign. */
  double logDensity(double x);
}
