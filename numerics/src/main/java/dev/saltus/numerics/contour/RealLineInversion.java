package dev.saltus.numerics.contour;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.numerics.law.ContinuousPart;
import dev.saltus.numerics.law.Moments;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Probabilities and the density of a law without exponential moments, whose transform exists on the
 * real line alone. A Cauchy law of the same centre and width is taken out and added back in closed
 * form, which removes the pole of φ(u)/u at 0. For one thread.
 */
final class RealLineInversion {
  private static final double FINEST = 1e-16;

  private final CharacteristicFunction law;
  private final ContinuousPart continuous;
  private final double centre;
  private final double width;
  private final double atom;
  private @Nullable QuadratureRule probabilities;
  private @Nullable QuadratureRule densities;

  RealLineInversion(CharacteristicFunction law, Moments moments) {
    this.law = law;
    this.continuous = new ContinuousPart(law);
    this.centre = moments.centre();
    this.width = moments.width();
    this.atom = law.atom();
  }

  /** Returns P(X > x) or P(X ≤ x). */
  Approximation beyond(double x, boolean upper, double tolerance) {
    if (probabilities == null) {
      probabilities = rule(this::logDifference, width, tolerance);
    }
    double sign = upper ? 1 : -1;
    double cauchy = Math.atan2(width, sign * (x - centre)) / Math.PI;
    Approximation rest = probabilities.sum(x, 0, 0).result().times(sign);
    return new Approximation(rest.value(), rest.error() + 8 * QuadratureRule.ROUNDING)
        .plus((1 - atom) * cauchy + ((x < 0) == upper ? atom : 0));
  }

  Approximation density(double x, double tolerance) {
    if (densities == null) {
      densities = rule(continuous::logMgf, 1, tolerance);
    }
    return densities.sum(x, 0, 0).result();
  }

  private QuadratureRule rule(UnaryOperator<Complex> logG, double level, double tolerance) {
    StraightContourRule.Line line =
        new StraightContourRule.Line(
            0, 1 / width, Math.log(level), centre, Double.POSITIVE_INFINITY);
    return new StraightContourRule(logG, line, FINEST * level / width, tolerance * level / width);
  }

  /** Returns log((φ(u) − atom − (1 − atom) Cauchy(u)) / z) at z = iu. */
  private Complex logDifference(Complex z) {
    double u = z.getImaginary();
    Complex difference;
    if (u * width < 1) {
      Complex log = law.logMgf(z);
      difference =
          ContinuousPart.expm1(log.getReal(), log.getImaginary())
              .subtract(ContinuousPart.expm1(-u * width, u * centre).multiply(1 - atom));
    } else {
      Complex cauchy = Complex.ofCartesian(-u * width, u * centre).exp();
      difference = continuous.logMgf(z).exp().subtract(cauchy.multiply(1 - atom));
    }
    return difference.divideImaginary(u).log();
  }
}
