package dev.saltus.numerics.contour;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * The integral I(x) = (1/2πi) ∫ exp(−zx) g(z) dz, upwards along a contour that crosses the real
 * axis inside a given interval.
 *
 * <p>g must be analytic where Re z is in the interval, with g(conj z) = conj g(z), so that I is
 * real. Given a cone, the contour is a hyperbola whose wings bend towards the sign of x, and the
 * trapezoid rule converges in a few dozen nodes however slowly g decays (Boyarchenko and
 * Levendorskiĭ's sinh-acceleration). Without one it is a straight line, on which g is fitted by
 * polynomials that are integrated exactly. Either crosses the axis near the saddle point of the
 * integrand, which keeps the digits of a small I.
 *
 * <p>An instance keeps the values of g and uses them again for nearby x, so it belongs to one
 * thread. The same calls in the same order give the same bits.
 */
public final class InverseTransform {
  /** The result where the integrand underflows. */
  private static final Approximation NOTHING = new Approximation(0, 1e-295);

  private static final double EPSILON = Math.ulp(1.0);
  private static final int MAX_REFINEMENTS = 5;
  private static final int MAX_RULES = 64;

  /** How far the logarithm of the integrand may rise above the saddle point at the tightest. */
  private static final double LEAST_DEPTH = 2;

  /** The same at the loosest, where cancellation costs three or four digits. */
  private static final double MOST_DEPTH = 8;

  /** A rule that misses its aim mostly misses by little, so the first retry is mild. */
  private static final double FIRST_TIGHTENING = 1e-4;

  /** Nodes grow only with the logarithm of the aim, so later ones are bold. */
  private static final double LATER_TIGHTENING = 1e-12;

  /** An integrand below this at its saddle point is about to underflow. */
  private static final double LEAST_SIZE = 1e-300;

  /** The depth is half the logarithm of the spare accuracy less this, kept back for rounding. */
  private static final double DEPTH_RESERVE = 2;

  /** Over the integrand's size: a first aim finer than this would be lost in rounding. */
  private static final double FINEST_AIM = 1e-2 * EPSILON;

  /** The integral may be far below the integrand's size, so a relative aim is tightened by this. */
  private static final double RELATIVE_AIM = 1e-3;

  /** Over that size: a smaller value counts as this, lest a zero of I excuse any rounding. */
  private static final double LEAST_VALUE = 1e-4;

  /** The width of the tightest valley over the height in which g changes by about a factor e. */
  private static final double SCALES_IN_VALLEY = 3;

  private final UnaryOperator<Complex> logG;
  private final double cone;
  private final SaddleSearch saddles;
  private final List<Kept> rules = new ArrayList<>();

  /** A rule, and the share of its first result that was rounding error. */
  private record Kept(QuadratureRule rule, double roundingShare) {
    /** Rounding excuses a missed tolerance only if a new rule would suffer about as much. */
    boolean accepts(QuadratureRule.Sum sum, double absolute, double relative) {
      double size = Math.abs(sum.value());
      return sum.meets(absolute, relative)
          && sum.rounding() <= Math.max(absolute, Math.max(relative, 2 * roundingShare) * size);
    }
  }

  private InverseTransform(UnaryOperator<Complex> logG, SaddleSearch saddles, double cone) {
    this.logG = logG;
    this.saddles = saddles;
    this.cone = cone;
  }

  /**
   * Describes the integrand.
   *
   * @param logG log g(z) on any branch; it is called with Im z ≥ 0 only
   * @param lower the lower end of the open interval of Re z, which may be infinite
   * @param upper its upper end, which may be infinite
   * @param cone an angle in [0, π/2]: g stays analytic, and grows no faster than a power, on rays
   *     from the interval that are within this angle of the vertical. A factor exp(μz) breaks that,
   *     and belongs in x. 0 declares no cone
   */
  public static InverseTransform of(
      UnaryOperator<Complex> logG, double lower, double upper, double cone) {
    Checks.require(lower < upper, "upper", upper, "be above " + Checks.text(lower));
    Range.closed(0, Math.PI / 2).check("cone", cone);
    return new InverseTransform(logG, new SaddleSearch(logG, lower, upper), cone);
  }

  /** Returns I(x) to an absolute tolerance; see {@link #at(double, double, double)}. */
  public Approximation at(double x, double tolerance) {
    return at(x, tolerance, 0);
  }

  /**
   * Returns I(x) to the larger of {@code absolute} and {@code relative} × |I(x)|. Where rounding
   * forbids that, the result's error says so.
   *
   * @throws PricingException if g decays too slowly, or is not finite on the contour
   */
  public Approximation at(double x, double absolute, double relative) {
    Checks.finite("x", x);
    for (int i = rules.size() - 1; i >= 0; i--) {
      Kept kept = rules.get(i);
      if (kept.rule().serves(x)) {
        QuadratureRule.Sum sum = kept.rule().sum(x, absolute, relative);
        if (kept.accepts(sum, absolute, relative)) {
          return sum.result();
        }
        break;
      }
    }
    return byNewRule(x, absolute, relative);
  }

  private Approximation byNewRule(double x, double absolute, double relative) {
    SaddleSearch.Valley bottom = saddles.valley(x, LEAST_DEPTH).orElse(null);
    if (bottom == null || bottom.size() < LEAST_SIZE) {
      return NOTHING;
    }
    // Digits that the tolerance does not need buy a wider valley: longer steps, and more x served.
    double spare = Math.log(Math.max(absolute / bottom.size(), relative) / EPSILON);
    double depth =
        spare > 2 * (LEAST_DEPTH + DEPTH_RESERVE)
            ? Math.min(MOST_DEPTH, spare / 2 - DEPTH_RESERVE)
            : LEAST_DEPTH;
    QuadratureRule.Sum sum = refine(x, bottom, depth, absolute, relative);
    if (depth > LEAST_DEPTH && !sum.isWithin(absolute, relative)) {
      sum = refine(x, bottom, LEAST_DEPTH, absolute, relative);
    }
    return sum.result();
  }

  /** Makes ever finer rules until one serves x, and keeps that one. */
  private QuadratureRule.Sum refine(
      double x, SaddleSearch.Valley bottom, double depth, double absolute, double relative) {
    double size = bottom.size();
    DoubleFunction<QuadratureRule> rulesByAim =
        rulesByAim(x, bottom, depth, Math.max(absolute, relative * size));
    double finest = FINEST_AIM * size;
    double aim =
        Math.max(Math.max(absolute, RELATIVE_AIM * relative * size) * Math.exp(-depth / 2), finest);
    QuadratureRule rule = rulesByAim.apply(aim);
    QuadratureRule.Sum sum = rule.sum(x, absolute, relative);
    for (int i = 0; i < MAX_REFINEMENTS && !sum.meets(absolute, relative); i++) {
      aim *= i == 0 ? FIRST_TIGHTENING : LATER_TIGHTENING;
      rule = rulesByAim.apply(aim);
      double before = sum.discretisation();
      sum = rule.sum(x, absolute, relative);
      if (sum.discretisation() == before) {
        break;
      }
    }
    if (rules.size() == MAX_RULES) {
      rules.remove(0);
    }
    rules.add(new Kept(rule, sum.rounding() / Math.max(Math.abs(sum.value()), LEAST_VALUE * size)));
    return sum;
  }

  /** Chooses the contour, and returns the way to its rule for a given error at x. */
  private DoubleFunction<QuadratureRule> rulesByAim(
      double x, SaddleSearch.Valley bottom, double depth, double allowed) {
    double scale = bottom.width() / SCALES_IN_VALLEY;
    SaddleSearch.Valley valley = saddles.valley(x, depth).orElse(bottom);
    double radius = depth / valley.width();
    if (cone > 0 && TransformDecay.lastPeak(logG, bottom.middle(), scale) == 0) {
      Optional<AnalyticChannel> channel = AnalyticChannel.around(logG, valley, x, cone);
      if (channel.isPresent()) {
        return aim -> new BentContourRule(channel.get(), channel.get().step(x, aim), x, radius);
      }
    }
    double logLevel = bottom.logFloor() + bottom.middle() * x;
    StraightContourRule.Line line =
        new StraightContourRule.Line(bottom.middle(), scale, logLevel, x, 2 * radius);
    return aim -> new StraightContourRule(logG, line, aim, allowed);
  }
}
