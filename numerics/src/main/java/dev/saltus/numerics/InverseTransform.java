package dev.saltus.numerics;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * The integral I(x) = (1/2πi) ∫ exp(−zx) g(z) dz, upwards along a contour that crosses the real
 * axis inside a given interval.
 *
 * <p>g must be analytic where Re z is in the interval, with g(conj z) = conj g(z), so that I is
 * real. Given a cone, the contour is a hyperbola whose wings bend towards the sign of x, and the
 * trapezoid rule converges in a few dozen nodes however slowly g decays (Boyarchenko and
 * Levendorskiĭ's sinh-acceleration). Without one it is a straight line. Either crosses the axis
 * near the saddle point of the integrand, which keeps the digits of a small I.
 *
 * <p>An instance keeps the values of g and uses them again for nearby x, so it belongs to one
 * thread. The same calls in the same order give the same bits.
 */
public final class InverseTransform {
  /** An integrand whose logarithm is below this at the saddle point underflows. */
  private static final double LOG_OF_NOTHING = -800;

  private static final double EPSILON = Math.ulp(1.0);
  private static final int MAX_REFINEMENTS = 8;

  private final UnaryOperator<Complex> logG;
  private final double cone;
  private final SaddleSearch saddles;
  private final List<Contour> contours = new ArrayList<>();
  private final double reach;

  private InverseTransform(
      UnaryOperator<Complex> logG, SaddleSearch saddles, double cone, double reach) {
    this.logG = logG;
    this.saddles = saddles;
    this.cone = cone;
    this.reach = reach;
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
    return new InverseTransform(logG, new SaddleSearch(logG, lower, upper), cone, 0);
  }

  /**
   * Returns a copy that follows the contour at least to this Im z, for a g that rises again after
   * it has become negligible.
   */
  public InverseTransform reaching(double height) {
    return new InverseTransform(logG, saddles, cone, Checks.nonNegative("height", height));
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
    for (int i = contours.size() - 1; i >= 0; i--) {
      Contour contour = contours.get(i);
      if (contour.serves(x)) {
        Contour.Sum sum = contour.sum(x, absolute, relative);
        if (sum.meets(absolute, relative)) {
          return sum.result();
        }
        break;
      }
    }
    return onNewContour(x, absolute, relative);
  }

  private Approximation onNewContour(double x, double absolute, double relative) {
    SaddleSearch.Valley valley = saddles.valley(x, 2);
    if (valley.logFloor() < LOG_OF_NOTHING) {
      return new Approximation(0, Double.MIN_NORMAL);
    }
    // Digits that the tolerance does not need buy a wider valley: longer steps, and more x served.
    double size = Math.exp(valley.logFloor()) * valley.width();
    double spare = Math.log(Math.max(absolute / size, relative) / EPSILON);
    double depth = spare > 8 ? Math.min(8, spare / 2 - 2) : 2;
    Channel channel = Channel.around(logG, saddles.valley(x, depth), x, cone, reach);
    double aim = Math.max(Math.max(absolute, 1e-3 * relative * size), 1e-2 * EPSILON * size);
    double step = channel.step(x, aim * Math.exp(-depth / 2));
    for (int refinement = 0; ; refinement++) {
      Contour contour = new Contour(channel, step, x, depth);
      Contour.Sum sum = contour.sum(x, absolute, relative);
      if (sum.meets(absolute, relative) || refinement == MAX_REFINEMENTS) {
        contours.add(contour);
        return sum.result();
      }
      step *= refinement == 0 ? 0.75 : 0.5;
    }
  }
}
