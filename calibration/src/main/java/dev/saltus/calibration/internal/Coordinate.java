package dev.saltus.calibration.internal;

import dev.saltus.api.Range;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import org.apache.commons.math3.util.FastMath;

/**
 * Maps a line onto a parameter's range, so that a step of 1 is a large change anywhere: by a
 * logarithm beside one bound, a logit between two, and an inverse hyperbolic sine without any. The
 * middle of the typical values is at 0.
 */
public final class Coordinate {
  /** Beside one bound, and with no typical values, a parameter is sought around 1 from it. */
  private static final Range USUAL_GAP = Range.closed(0.05, 20);

  /** How far a search may go: beside one bound, a factor of a million from the typical values. */
  public static final double LIMIT = 14;

  /**
   * Typical values that touch a bound start this share of their width inside, as the bound is at
   * infinity.
   */
  private static final double MARGIN = 0.02;

  private final String name;
  private final Range range;
  private final boolean listed;
  private final double width;
  private final double origin;
  private final double reach;

  Coordinate(String path, Parameter<?> parameter) {
    this.name = path;
    this.range = parameter.range();
    this.listed = parameter.type() == ParameterType.NUMBERS;
    Range typical =
        parameter
            .typical()
            .filter(given -> given.upper() > given.lower())
            .orElseGet(() -> guess(range));
    this.width = typical.upper() - typical.lower();
    double low =
        raw(
            Math.max(
                typical.lower(),
                range.lower() + Math.min(MARGIN * width, gap(typical.lower(), range.lower()))));
    double high =
        raw(
            Math.min(
                typical.upper(),
                range.upper() - Math.min(MARGIN * width, gap(range.upper(), typical.upper()))));
    this.origin = (low + high) / 2;
    this.reach = (high - low) / 2;
  }

  private static double gap(double above, double below) {
    return above > below ? above - below : Double.POSITIVE_INFINITY;
  }

  private static Range guess(Range range) {
    if (Double.isFinite(range.lower())) {
      return Double.isFinite(range.upper())
          ? range
          : Range.closed(range.lower() + USUAL_GAP.lower(), range.lower() + USUAL_GAP.upper());
    }
    return Double.isFinite(range.upper())
        ? Range.closed(range.upper() - USUAL_GAP.upper(), range.upper() - USUAL_GAP.lower())
        : Range.closed(-1, 1);
  }

  /** Returns the parameter's path. */
  public String name() {
    return name;
  }

  /** Returns whether it is in a list of numbers from 0 up, as a mixture's weights are. */
  public boolean isListedFromZero() {
    return listed && range.equals(Range.nonNegative());
  }

  Range range() {
    return range;
  }

  /** Returns the coordinate of the upper end of the typical values; the lower is its negative. */
  double reach() {
    return reach;
  }

  /**
   * Returns how far a coordinate lies beyond the typical values and a margin around them. It is 0
   * toward an end that the range includes, as a model may well belong there.
   */
  public double excess(double coordinate) {
    boolean included = coordinate > 0 ? range.includesUpper() : range.includesLower();
    return included ? 0 : Math.max(0, Math.abs(coordinate) - reach - 1);
  }

  /** Returns whether the range ends in the direction of a coordinate's sign. */
  boolean isBoundedToward(double coordinate) {
    return Double.isFinite(coordinate > 0 ? range.upper() : range.lower());
  }

  /** Returns the parameter's value at a coordinate. */
  public double value(double coordinate) {
    double raw = origin + coordinate;
    if (Double.isFinite(range.lower())) {
      return range.lower()
          + (Double.isFinite(range.upper())
              ? (range.upper() - range.lower()) / (1 + StrictMath.exp(-raw))
              : StrictMath.exp(raw));
    }
    return Double.isFinite(range.upper())
        ? range.upper() - StrictMath.exp(-raw)
        : width * StrictMath.sinh(raw);
  }

  /** Returns the coordinate of a value, or the nearest that a search may reach. */
  double of(double value) {
    return Math.max(-LIMIT, Math.min(LIMIT, raw(value) - origin));
  }

  /** Returns the derivative of the value in the coordinate. */
  double slope(double coordinate) {
    double step = 1e-4;
    return (value(coordinate + step) - value(coordinate - step)) / (2 * step);
  }

  private double raw(double value) {
    if (!Double.isFinite(range.lower()) && !Double.isFinite(range.upper())) {
      return FastMath.asinh(value / width);
    }
    return (Double.isFinite(range.lower()) ? StrictMath.log(value - range.lower()) : 0)
        - (Double.isFinite(range.upper()) ? StrictMath.log(range.upper() - value) : 0);
  }
}
