package dev.saltus.numerics.contour;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * Finds where on the real axis log |g(c)| − cx is near its minimum. That function is convex for the
 * transform of a positive measure. The samples of g are kept, and serve every x.
 */
final class SaddleSearch {
  private static final double FARTHEST = 1e100;
  private static final double NEAREST = 1e-12;
  private static final int MAX_ROUNDS = 600;

  /** An integrand whose logarithm is below this at some point of the axis leaves no integral. */
  private static final double LOG_OF_NOTHING = -950;

  /** Of a valley's width: its distance from the interval's ends, where g may be singular. */
  private static final double EDGE_CLEARANCE = 0.05;

  /** Of that width. A rim's place decides only the number of nodes, so it may be rough. */
  private static final double RIM_PRECISION = 0.3;

  /**
   * The stretch of the axis on which the function is within some depth of its minimum.
   *
   * @param logFloor the minimum
   */
  record Valley(double from, double to, double logFloor) {
    double width() {
      return to - from;
    }

    /** Returns about the integral of the modulus along a contour through the valley. */
    double size() {
      return Math.exp(logFloor + Math.log(width()));
    }

    double middle() {
      return 0.5 * (from + to);
    }
  }

  /** A point c of the interval, with its place on a scale that stretches the ends to infinity. */
  private record Sample(double place, double c, double logSize) {
    double height(double x) {
      return logSize - c * x;
    }
  }

  private final UnaryOperator<Complex> logG;
  private final double lower;
  private final double upper;
  private final double start;
  private final List<Sample> samples = new ArrayList<>();
  private boolean positive;
  private boolean negative;

  SaddleSearch(UnaryOperator<Complex> logG, double lower, double upper) {
    this.logG = logG;
    this.lower = lower;
    this.upper = upper;
    this.start = startingPlace();
  }

  /** Starts a few units from the end that is nearer to 0, where the poles of a payoff lie. */
  private double startingPlace() {
    if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
      return 0;
    }
    if (lower < 0 && upper > 0) {
      return Math.log(-lower / upper);
    }
    double offset = Math.max(0, Math.log((upper - lower) / 8));
    return lower >= 0 ? -offset : offset;
  }

  /** Returns the valley of a depth, or nothing if the integrand underflows in it. */
  Optional<Valley> valley(double x, double depth) {
    if (samples.isEmpty()) {
      insert(0, start);
    }
    for (int round = 0; round < MAX_ROUNDS; round++) {
      int best = lowest(x);
      double floor = samples.get(best).height(x);
      int left = rim(best, -1, x, floor + depth);
      int right = rim(best, 1, x, floor + depth);
      double width = samples.get(right).c() - samples.get(left).c();
      if (floor < LOG_OF_NOTHING) {
        return Optional.empty();
      }
      if (!refine(best, left, right, width)) {
        double from = Math.max(samples.get(left).c(), lower + EDGE_CLEARANCE * width);
        double to = Math.min(samples.get(right).c(), upper - EDGE_CLEARANCE * width);
        if (from < to && Double.isFinite(floor)) {
          return Optional.of(new Valley(from, to, floor));
        }
        break;
      }
    }
    throw new PricingException(
        "no contour was found for the model's transform at "
            + Checks.rounded(x)
            + "; check its exponent and strip, and that its scale is within double precision");
  }

  /** Adds the sample that is most needed, and returns false if none is. */
  private boolean refine(int best, int left, int right, double width) {
    int first = gap(left, -1) > gap(right, 1) ? -1 : 1;
    return widen(first < 0 ? left : right, first, width)
        || widen(first < 0 ? right : left, -first, width)
        || split(best, best + 1, 0.5 * width)
        || split(best - 1, best, 0.5 * width);
  }

  private double gap(int index, int direction) {
    return exists(index + direction)
        ? Math.abs(samples.get(index + direction).place() - samples.get(index).place())
        : Double.POSITIVE_INFINITY;
  }

  private int lowest(double x) {
    int best = 0;
    for (int i = 1; i < samples.size(); i++) {
      if (samples.get(i).height(x) < samples.get(best).height(x)) {
        best = i;
      }
    }
    return best;
  }

  /** Returns the last sample in a direction that is not above the level. */
  private int rim(int from, int direction, double x, double level) {
    int i = from;
    while (exists(i + direction) && samples.get(i + direction).height(x) <= level) {
      i += direction;
    }
    return i;
  }

  /** Adds a sample beyond a rim unless the rim is known well enough, and returns whether it did. */
  private boolean widen(int rim, int direction, double width) {
    Sample inner = samples.get(rim);
    if (Math.abs((direction > 0 ? upper : lower) - inner.c()) <= 0.15 * width) {
      return false;
    }
    if (exists(rim + direction)) {
      return split(
          Math.min(rim, rim + direction), Math.max(rim, rim + direction), RIM_PRECISION * width);
    }
    double stride = Math.max(1.5, Math.min(8, 0.5 * Math.abs(inner.place() - start)));
    return insert(direction > 0 ? rim + 1 : rim, inner.place() + direction * stride);
  }

  private boolean split(int left, int right, double allowedGap) {
    if (!exists(left) || !exists(right)) {
      return false;
    }
    Sample from = samples.get(left);
    Sample to = samples.get(right);
    return to.c() - from.c() > Math.max(allowedGap, NEAREST * Math.abs(to.c()))
        && to.place() - from.place() > 1e-14 * Math.abs(to.place())
        && insert(right, 0.5 * (from.place() + to.place()));
  }

  private boolean exists(int index) {
    return index >= 0 && index < samples.size();
  }

  private boolean insert(int index, double place) {
    double c = pointAt(place);
    double room = Math.min(c - lower, upper - c);
    if (!samples.isEmpty()
        && (Math.abs(c) > FARTHEST || room <= NEAREST * Math.abs(c) || room < 1e-280)) {
      return false;
    }
    double logSize = logSize(c, room);
    samples.add(
        index, new Sample(place, c, Double.isFinite(logSize) ? logSize : Double.POSITIVE_INFINITY));
    return true;
  }

  /**
   * If g changes sign it is also read off the axis, so that no zero passes for the saddle point.
   */
  private double logSize(double c, double room) {
    Complex log = logG.apply(Complex.ofCartesian(c, 0));
    if (Double.isFinite(log.getReal())) {
      positive |= Math.cos(log.getImaginary()) > 0.5;
      negative |= Math.cos(log.getImaginary()) < -0.5;
    }
    if (positive && negative) {
      double lift = 0.2 * Math.min(room, Math.abs(c));
      return Math.max(log.getReal(), logG.apply(Complex.ofCartesian(c, lift)).getReal());
    }
    return log.getReal();
  }

  private double pointAt(double place) {
    if (Double.isInfinite(lower)) {
      return Double.isInfinite(upper) ? 4 * Math.sinh(place) : upper - 4 * Math.exp(-place);
    }
    if (Double.isInfinite(upper)) {
      return lower + 4 * Math.exp(place);
    }
    double part = (upper - lower) / (1 + Math.exp(Math.abs(place)));
    return place < 0 ? lower + part : upper - part;
  }
}
