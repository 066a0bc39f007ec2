package dev.saltus.pricers.fourier.internal.grid;

import java.util.OptionalDouble;

/**
 * Where a contract ends paths and starts them anew, in shares of the price at which it is read.
 *
 * @param floor below which, on every date but the last, the grid's value is replaced; or 0
 * @param ceiling above which it is; or infinity
 * @param restart a price at which the value is read on every date
 */
public record PathLimits(double floor, double ceiling, OptionalDouble restart) {
  public static final PathLimits NONE =
      new PathLimits(0, Double.POSITIVE_INFINITY, OptionalDouble.empty());
}
