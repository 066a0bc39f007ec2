package dev.saltus.numerics.contour;

import dev.saltus.api.PricingException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * How fast |g(c + iy)| falls as y grows: it says where an integral along that line may stop.
 *
 * <p>The modulus is read on a geometric ladder. When jumps are all of nearly one size, a
 * characteristic function dies out and then returns in narrow peaks; the ladder looks for those,
 * and climbs through them in even steps. Immutable.
 */
public final class TransformDecay {
  /** Beyond this an exponent that squares its argument overflows. */
  private static final double HIGHEST = 1e140;

  /** A term this far below the largest, in logarithms, is lost in rounding. */
  private static final double LOST = 42;

  /** A rise by this much, in logarithms, is a peak that a quadrature rule could miss. */
  private static final double PEAK = 2.5;

  private static final int MAX_EVEN_STEPS = 200_000;

  /** The ladder ends when the rest is this share of the integral, well below rounding. */
  private static final double NEGLIGIBLE_REST = 1e-19;

  /** In scales: a lattice of n jumps returns near 2π√n, so this serves over 2,000. */
  private static final double LATEST_RETURN = 300;

  /** In logarithms; the search for a return gives up below it. */
  private static final double DEEPEST_TROUGH = 3000;

  /** In logarithms: a rise that rounding cannot cause, and that starts the search for peaks. */
  private static final double LEAST_RISE = 0.2;

  private final double[] heights;
  private final double[] beyond;
  private final double lastPeak;

  private TransformDecay(double[] heights, double[] beyond, double lastPeak) {
    this.heights = heights;
    this.beyond = beyond;
    this.lastPeak = lastPeak;
  }

  /**
   * Measures g along a line.
   *
   * @param logG log g(z); only its real part is used
   * @param scale about the y over which g first changes by a factor of e
   * @throws PricingException if the peaks never end
   */
  public static TransformDecay along(UnaryOperator<Complex> logG, double c, double scale) {
    DoubleUnaryOperator logSize = y -> logG.apply(Complex.ofCartesian(c, y)).getReal();
    double lastPeak = lastPeak(logG, c, scale);
    DoubleStream.Builder heights = DoubleStream.builder().add(0);
    DoubleStream.Builder areas = DoubleStream.builder();
    double total = 0;
    double from = 0;
    double before = Math.exp(logSize.applyAsDouble(scale / 16));
    double area = 0;
    double rest = Double.POSITIVE_INFINITY;
    while (from < HIGHEST && (from <= lastPeak || rest > NEGLIGIBLE_REST * total)) {
      double to =
          from < Math.max(scale, lastPeak)
              ? from + scale / 2
              : from * (from < 1e8 * scale ? 1.2 : 2);
      double size = Math.exp(logSize.applyAsDouble(to));
      double previous = area;
      area = Math.max(before, size) * (to - from);
      // If g falls as a power or faster, so do the areas, and the rest is a geometric series.
      rest = HyperbolaNodes.tail(previous, area);
      total += area;
      heights.add(to);
      areas.add(area);
      from = to;
      before = size;
    }
    double[] beyond = areas.add(Double.isNaN(total) ? total : rest).build().toArray();
    for (int i = beyond.length - 2; i >= 0; i--) {
      beyond[i] += beyond[i + 1];
    }
    return new TransformDecay(heights.build().toArray(), beyond, lastPeak);
  }

  /**
   * Returns a height above the last peak of |g| that follows a deep trough, or 0 if none does. The
   * arguments are those of {@link #along}.
   */
  public static double lastPeak(UnaryOperator<Complex> logG, double c, double scale) {
    DoubleUnaryOperator logSize = y -> logG.apply(Complex.ofCartesian(c, y)).getReal();
    double top = logSize.applyAsDouble(scale);
    double previous = top;
    for (double y = 1.5 * scale;
        y < LATEST_RETURN * scale && top - previous < DEEPEST_TROUGH;
        y *= 1.5) {
      double current = logSize.applyAsDouble(y);
      if (current > previous + LEAST_RISE) {
        return throughPeaks(logSize, scale, 2.5 * y, top);
      }
      previous = current;
    }
    return 0;
  }

  private static double throughPeaks(
      DoubleUnaryOperator logSize, double scale, double gap, double top) {
    double last = 0;
    double trough = top;
    double previous = top;
    for (int step = 3; step * scale / 2 < last + gap; step++) {
      if (step == MAX_EVEN_STEPS) {
        throw tooSlow();
      }
      double current = logSize.applyAsDouble(step * scale / 2);
      if (current < previous && previous > Math.max(trough + PEAK, top - LOST)) {
        last = (step + 8) * scale / 2;
        trough = current;
      }
      trough = Math.min(trough, current);
      previous = current;
    }
    return last;
  }

  /** Returns a bound on the integral of |g| over all y ≥ 0; it may be infinite. */
  public double total() {
    return beyond[0];
  }

  /** Returns the least rung above which the integral of |g| is within a bound, or infinity. */
  public double heightFor(double bound) {
    for (int i = 1; i < heights.length; i++) {
      if (beyond[i] <= bound) {
        return heights[i];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns a bound on the integral of |g| above a height. */
  public double beyond(double height) {
    int at = Arrays.binarySearch(heights, height);
    return beyond[at >= 0 ? at : -at - 2];
  }

  double top() {
    return heights[heights.length - 1];
  }

  double lastPeak() {
    return lastPeak;
  }

  /** Returns the failure of a method that needs more decay than the model has. */
  public static PricingException tooSlow() {
    return new PricingException(
        "the characteristic function decays too slowly to be inverted to this tolerance. Declare"
            + " the model's cone, with its drift left out of the exponent, and its atomRate if it"
            + " has finitely many jumps; or loosen the tolerance");
  }
}
