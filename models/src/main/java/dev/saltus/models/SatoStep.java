package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The Lévy process that makes one step of a {@link Sato} process in the step's length: its exponent
 * is (ψ(bu) − ψ(au)) / length, for the scales a and b at the step's two ends.
 *
 * @param scale b
 * @param growth log(b / a), above 0; infinite for a step from today
 */
record SatoStep(LevyModel base, double scale, double growth, double length) implements LevyModel {
  /**
   * A difference over less growth than this would lose over four digits, and is read instead from a
   * cubic through scales this far apart. The cubic's own error is the cube of this.
   */
  private static final double LEAST_GROWTH = 1e-4;

  /** So far beyond any scale of jumps that an exponent has reached its asymptote. */
  private static final double FAR_OUT = 1e30;

  /** Slopes that agree to this, over thirty powers of ten, are those of a logarithm. */
  private static final double SAME_SLOPE = 1e-11;

  @Override
  public Complex exponent(Complex u) {
    Complex end = base.exponent(u.multiply(scale));
    if (growth == Double.POSITIVE_INFINITY) {
      return end.divide(length);
    }
    if (growth >= LEAST_GROWTH) {
      return end.subtract(earlier(u, growth)).divide(length);
    }
    // Lagrange's weights at x for the nodes 1, 2 and 3; the difference is 0 at the node 0.
    double x = growth / LEAST_GROWTH;
    double[] weights = {
      x * (x - 2) * (x - 3) / 2, -x * (x - 1) * (x - 3) / 2, x * (x - 1) * (x - 2) / 6
    };
    Complex sum = Complex.ZERO;
    for (int node = 1; node <= weights.length; node++) {
      sum = sum.add(end.subtract(earlier(u, node * LEAST_GROWTH)).multiply(weights[node - 1]));
    }
    return sum.divide(length);
  }

  private Complex earlier(Complex u, double logRatio) {
    return base.exponent(u.multiply(scale * Math.exp(-logRatio)));
  }

  @Override
  public Strip strip() {
    return base.strip().scaled(scale);
  }

  @Override
  public double drift() {
    return base.drift() * gain(1);
  }

  @Override
  public double cone() {
    return base.cone();
  }

  /**
   * If Re ψ(u) falls like −k log u, as under variance gamma, the transform of the step tends to
   * (a/b)^k, which is its atom. Any other self-decomposable exponent falls faster.
   */
  @Override
  public double atomRate() {
    if (base.atomRate() == 0) {
      return 0;
    }
    double middle = realExponent(FAR_OUT * FAR_OUT);
    double nearer = realExponent(FAR_OUT) - middle;
    double farther = middle - realExponent(FAR_OUT * FAR_OUT * FAR_OUT);
    return nearer > 0 && Math.abs(farther - nearer) < SAME_SLOPE * nearer
        ? farther / Math.log(FAR_OUT) * growth / length
        : Double.POSITIVE_INFINITY;
  }

  private double realExponent(double u) {
    return base.exponent(Complex.ofCartesian(u, 0)).getReal();
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return base.cumulants()
        .map(
            own ->
                new Cumulants(
                    own.mean() * gain(1),
                    own.variance() * gain(2),
                    own.third() * gain(3),
                    own.fourth() * gain(4)));
  }

  /** Returns (bⁿ − aⁿ) / length. */
  private double gain(int order) {
    return -Math.pow(scale, order) * Math.expm1(-order * growth) / length;
  }

  @Override
  public void checkForward(double loading) {
    try {
      base.checkForward(loading * scale);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "model",
          "sato multiplies its base by "
              + Checks.rounded(scale)
              + " by the last date, so its "
              + e.getMessage());
    }
  }
}
