package dev.saltus.numerics.contour;

import dev.saltus.api.PricingException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * The region between two curves in which the integrand is analytic and moderate. It is the image of
 * a strip |Im y| ≤ d, so the trapezoid rule with step h along its middle errs by at most N /
 * (exp(2πd / h) − 1), where N is the integral of the integrand's modulus along both walls.
 */
final class AnalyticChannel {
  /** Covers the coarseness of the rule that measures N. */
  private static final double SAFETY = 4;

  /** How far the logarithm of the integrand may rise along a wall before the wings close in. */
  private static final double ALLOWED_RISE = 3;

  /** Nodes grow like 1 / angle, and below this a straight line is cheaper. */
  private static final double SMALLEST_ANGLE = 0.02;

  /** The walls' angles, as shares of the cone: clear of the vertical and of the cone's edge. */
  private static final double INNER = 0.08;

  private static final double OUTER = 0.85;

  /** The factor by which wings that are not moderate close in. */
  private static final double CLOSING = 0.55;

  /** Over the half-width. N enters the step by its logarithm, so a coarse rule will do. */
  private static final double WALL_STEP = 0.6;

  /** The share of N that may be left out, for the same reason. */
  private static final double NORM_PRECISION = 1e-4;

  /** Nodes spread in proportion to their height, so the limit on a term grows by this a scale. */
  private static final double RISE_PER_SCALE = 3;

  /**
   * A wall has died out at this share of its sum. Less costs nodes; more could miss a late rise.
   */
  private static final double DIED_OUT = 1e-9;

  /** A tail's estimate is believed to fall by at most this a node, lest one dip end the sum. */
  private static final double FASTEST_FALL = 1e-3;

  /** Where N is at most this many times the error, the step is that of the least exponent. */
  private static final double LEAST_RATIO = 1e3;

  /** 2πd / h for a loose aim: about log(2 × the least ratio), so that no rule is very coarse. */
  private static final double LEAST_EXPONENT = 8;

  /** The cap on 2πd / h, which bounds the nodes where N is infinite or the aim all but 0. */
  private static final double MOST_EXPONENT = 200;

  /** In widths: its cube is far below rounding, so a third difference shows rounding alone. */
  private static final double NOISE_STEP = 1.1e-7;

  /**
   * In widths: how far off the real axis the noise is measured, where the rule's nodes weigh most.
   */
  private static final double NOISE_HEIGHT = 0.1;

  private final UnaryOperator<Complex> logG;
  private final double width;
  private final double angle;
  private final double scale;
  private final double crossing;

  private final double coarse;
  private final HyperbolaNodes left;
  private final HyperbolaNodes right;

  /** The angle is that of the cone in use, signed as the wings bend. */
  private AnalyticChannel(UnaryOperator<Complex> logG, SaddleSearch.Valley valley, double angle) {
    this.logG = logG;
    this.width = valley.width();
    this.angle = angle;

    double leftAngle = Math.min(INNER * angle, OUTER * angle);
    double rightAngle = Math.max(INNER * angle, OUTER * angle);
    scale = width / (Math.sin(rightAngle) - Math.sin(leftAngle));
    crossing = valley.from() + scale * (Math.sin(middleAngle()) - Math.sin(leftAngle));
    coarse = WALL_STEP * halfWidth();
    left = new HyperbolaNodes(logG, valley.from(), scale, leftAngle, coarse);
    right = new HyperbolaNodes(logG, valley.to(), scale, rightAngle, coarse);
  }

  /**
   * Opens the wings as far as the integrand stays moderate. A nearly Gaussian or nearly periodic g
   * is huge well inside its cone. Returns nothing if they can hardly open at all.
   */
  static Optional<AnalyticChannel> around(
      UnaryOperator<Complex> logG, SaddleSearch.Valley valley, double x, double cone) {
    for (double angle = cone; angle > Math.min(SMALLEST_ANGLE, cone / 2); angle *= CLOSING) {
      AnalyticChannel channel = new AnalyticChannel(logG, valley, x < 0 ? -angle : angle);
      if (channel.isModerate(x)) {
        return Optional.of(channel);
      }
    }
    return Optional.empty();
  }

  /** A wall may rise again after it has fallen, so both are followed until both have died out. */
  private boolean isModerate(double x) {
    double limit = Math.exp(ALLOWED_RISE) * 2 * (atAxis(left, x) + atAxis(right, x));
    double total = 0;
    for (int k = 0; left.has(k) && right.has(k); k++) {
      double term = left.size(k, x) + right.size(k, x);
      if (!(term < limit * (1 + RISE_PER_SCALE * left.im(k) / scale))) {
        return false;
      }
      total += term;
      if (term <= DIED_OUT * total) {
        break;
      }
    }
    return true;
  }

  private static double atAxis(HyperbolaNodes wall, double x) {
    return wall.has(0) ? wall.size(0, x) : 0;
  }

  /** Sums the modulus along a wall, at least as far as y = reach. */
  private double norm(HyperbolaNodes wall, double x, double reach) {
    double total = 0;
    double previous = 0;
    double before = Double.POSITIVE_INFINITY;
    for (int k = 0; wall.has(k); k++) {
      double term = wall.size(k, x);
      if (!Double.isFinite(term)) {
        return Double.POSITIVE_INFINITY;
      }
      total += term;
      double tail = HyperbolaNodes.tail(previous, term);
      if (Math.max(tail, FASTEST_FALL * before) <= NORM_PRECISION * total && k * coarse >= reach) {
        return total;
      }
      before = tail;
      previous = term;
    }
    if (x == 0 && Double.isInfinite(wall.remainder())) {
      throw new PricingException("the density is unbounded at the model's drift");
    }
    return x == 0 ? total + previous * wall.remainder() : total;
  }

  /** Returns N, for a rule that stops at y = reach. */
  double norm(double x, double reach) {
    return SAFETY * (norm(left, x, reach) + norm(right, x, reach));
  }

  /** Returns the step at which the rule's error at x is the given one. */
  double step(double x, double error) {
    double ratio = norm(x, 0) / Math.max(error, Double.MIN_VALUE);
    return 2
        * Math.PI
        * halfWidth()
        / (ratio > LEAST_RATIO ? Math.min(MOST_EXPONENT, Math.log(2 * ratio)) : LEAST_EXPONENT);
  }

  /** Returns exp(−2πd / h). */
  double damping(double step) {
    return Math.exp(-2 * Math.PI * halfWidth() / step);
  }

  /** Returns the nodes of the rule along the middle. */
  HyperbolaNodes middle(double step) {
    return new HyperbolaNodes(logG, crossing, scale, middleAngle(), step);
  }

  /** Measures the rounding error of log g, by a third difference too short to see g itself. */
  double noise() {
    double difference = 0;
    int[] weights = {1, -3, 3, -1};
    for (int i = 0; i < weights.length; i++) {
      Complex z = Complex.ofCartesian(crossing + i * NOISE_STEP * width, NOISE_HEIGHT * width);
      difference += weights[i] * logG.apply(z).getReal();
    }
    return Double.isFinite(difference) ? Math.abs(difference) / 3 : 0;
  }

  /** Returns whether exp(−zx) stays bounded along the wings. */
  boolean bendsFor(double x) {
    return angle * Math.signum(x) >= 0;
  }

  private double middleAngle() {
    return 0.5 * (INNER + OUTER) * angle;
  }

  private double halfWidth() {
    return 0.5 * (OUTER - INNER) * Math.abs(angle);
  }
}
