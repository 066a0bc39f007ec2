package dev.saltus.inverters.internal.regularised;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.numerics.contour.TransformDecay;
import dev.saltus.numerics.law.ChernoffBound;
import dev.saltus.numerics.law.Moments;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * The grid of Ballotta and Kyriakou ("Monte Carlo simulation of the CGMY process and option
 * pricing"), for the law centred on its mean.
 *
 * <p>F(x) − ½F(x − D) − ½F(x + D) has the transform −(1 − cos uD) φ(u) / iu, and within D/2 of the
 * mean it is F − ½. The width D, the range L and the step h come from their bounds (5), (10) and
 * (16), each for a fifth of the tolerance. The rest is for interpolation and rounding. Their
 * Theorems 1 and 2 bound the integrals of |φ| for CGMY alone; here {@link TransformDecay} bounds
 * them for any law, and closes a slow tail by a power, as their (14) does.
 */
public final class RegularisedPlan {
  private final CharacteristicFunction law;
  private final Moments moments;
  private final double share;
  private final double width;
  private final double step;
  private final double terms;

  public RegularisedPlan(CharacteristicFunction law, double tolerance) {
    this.law = law;
    this.moments = Moments.of(law);
    ChernoffBound chernoff = ChernoffBound.around(law, moments.centre());
    this.share = Math.max(1e-16, Math.min(1e-3, tolerance) / 5);
    DoubleUnaryOperator widthFor =
        alpha ->
            2
                * (Math.max(chernoff.exponent(alpha), chernoff.exponent(-alpha)) - Math.log(share))
                / alpha;
    double alpha =
        ChernoffBound.bestRate(
            Math.min(-law.strip().lower(), law.strip().upper()), moments.width(), widthFor);
    this.width = widthFor.applyAsDouble(alpha);
    double scale = Math.min(alpha, 1 / moments.width());
    // Their A, over exp(3αD/2); the factor 1/|u + iα| stays inside the integral.
    double norm =
        1.01
            * (TransformDecay.along(this::logOverPole, alpha, scale).total()
                + TransformDecay.along(this::logOverPole, -alpha, scale).total());
    double period = 1.5 * width + Math.log1p(norm / (2 * Math.PI * share)) / alpha;
    this.step = 2 * Math.PI / period;
    double halfRange =
        TransformDecay.along(this::logOverPole, 0, scale).heightFor(Math.PI * share / 2);
    this.terms = Math.ceil(halfRange / step) + 1;
  }

  /** Returns log(φ(u) / iu) at z = iu. */
  Complex logOverPole(Complex z) {
    return law.logMgf(z).subtract(z.multiply(moments.centre())).subtract(z.log());
  }

  Moments moments() {
    return moments;
  }

  /** Returns the error allowed to each of the five causes. */
  double share() {
    return share;
  }

  /** Returns D. */
  double width() {
    return width;
  }

  /** Returns h. */
  double step() {
    return step;
  }

  /** Returns L / 2h, the number of nodes that symmetry leaves; it may be infinite. */
  public double terms() {
    return Double.isNaN(terms) ? Double.POSITIVE_INFINITY : terms;
  }
}
