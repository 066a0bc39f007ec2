package org.example.tempered;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import org.apache.commons.numbers.complex.Complex;

/**
 * The normal tempered stable process: ψ(u) = δ((α² − β²)^(Y/2) − (α² − (β + iu)²)^(Y/2)), with Y
 * the index. At Y = 1 it is the normal inverse Gaussian. The base of the second power is negative
 * only for imaginary u outside the strip, so the principal branch is safe.
 */
record NormalTemperedStable(double alpha, double beta, double delta, double index)
    implements LevyModel {
  static final Parameter<Double> ALPHA =
      Parameter.number("alpha", Range.positive(), "the tails' decay").typically(8, 40);
  static final Parameter<Double> BETA =
      Parameter.number("beta", Range.any(), "the skew, between -alpha and alpha").typically(-7, 0);
  static final Parameter<Double> DELTA =
      Parameter.number("delta", Range.positive(), "the scale, a year").typically(0.05, 1);
  static final Parameter<Double> INDEX =
      Parameter.number("index", Range.open(0, 2), "the activity of small jumps")
          .typically(0.5, 1.5);

  NormalTemperedStable {
    ALPHA.check(alpha);
    DELTA.check(delta);
    INDEX.check(index);
    Checks.require(Math.abs(beta) < alpha, "beta", beta, "lie between -alpha and alpha");
  }

  @Override
  public Complex exponent(Complex u) {
    Complex shifted = u.multiplyImaginary(1).add(beta);
    Complex power = shifted.subtractFrom(alpha).multiply(shifted.add(alpha)).pow(index / 2);
    return power.subtractFrom(Math.pow((alpha - beta) * (alpha + beta), index / 2)).multiply(delta);
  }

  @Override
  public Strip strip() {
    return new Strip(-alpha - beta, alpha - beta);
  }

  /** Optional. Far out ψ is −δu^Y, whose real part is negative within π/(2Y) of the real axis. */
  @Override
  public double cone() {
    return Math.PI / 2 / Math.max(1, index);
  }

  /** Optional: |x| times its Lévy density falls away from 0, so it may be the base of a sato. */
  @Override
  public boolean isSelfDecomposable() {
    return true;
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "normal-tempered-stable",
          "Normal tempered stable",
          ALPHA,
          BETA,
          DELTA,
          INDEX);
    }

    @Override
    public Model create(Arguments given) {
      return new NormalTemperedStable(
          given.get(ALPHA), given.get(BETA), given.get(DELTA), given.get(INDEX));
    }
  }
}
