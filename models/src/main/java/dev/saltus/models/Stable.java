package dev.saltus.models;

import dev.saltus.api.Range;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.numerics.special.ComplexMath;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The stable process in the parametrisation known as S1. For u above 0, with c the scale,
 *
 * <pre>
 * log E[exp(iuX(1))] = −(cu)^α (1 − iβ tan(πα/2)),   α ≠ 1
 *                      −cu (1 + iβ (2/π) log u),     α = 1
 * </pre>
 *
 * and its conjugate at −u. Each half continues to its own half-plane. α = 2 is Brownian motion with
 * variance 2c². Otherwise exponential moments exist only on the side without jumps, so a forward
 * needs β = −1.
 *
 * <p>The location of this law runs to infinity as α tends to 1. Near there that part is reported as
 * the {@link #drift}, and the exponent keeps the rest, which is continuous in α.
 *
 * @param alpha α, in (0, 2]
 * @param beta β, in [−1, 1]
 * @param scale c, of the return over a year, above 0
 */
public record Stable(double alpha, double beta, double scale) implements LevyModel {
  private static final Parameter<Double> ALPHA =
      Parameter.number("alpha", new Range(0, false, 2, true), "index of stability")
          .typically(1.3, 1.9);
  private static final Parameter<Double> BETA =
      Parameter.number("beta", Range.closed(-1, 1), "skewness; a forward needs -1")
          .typically(-1, 0);
  private static final Parameter<Double> SCALE =
      Parameter.number("scale", Range.positive(), "scale; sigma / sqrt(2) at alpha 2")
          .typically(0.05, 0.3);

  /** Within this distance of α = 1, tan(πα/2) passes 30 and the location is split off. */
  private static final double NEAR_ONE = 0.02;

  /** Checks the parameters. */
  public Stable {
    ALPHA.check(alpha);
    BETA.check(beta);
    SCALE.check(scale);
  }

  @Override
  public Complex exponent(Complex u) {
    if (alpha == 2) {
      return brownian().exponent(u);
    }
    if (u.getReal() == 0 && u.getImaginary() == 0) {
      return Complex.ZERO;
    }
    Complex right = rightHalf(Math.abs(u.getReal()), u.getImaginary());
    return u.getReal() < 0 ? right.conj() : right;
  }

  private Complex rightHalf(double re, double im) {
    Complex log = ComplexMath.log(re, im).add(Math.log(scale));
    Complex power = ComplexMath.exp(alpha * log.getReal(), alpha * log.getImaginary());
    if (!nearOne()) {
      return power.multiply(Complex.ofCartesian(-1, skew()));
    }
    // w^α − w, for w = cu, is w^α (α − 1) times the Box-Cox transform of w at the power 1 − α.
    double slope = alpha == 1 ? -2 * beta / Math.PI : skew() * (alpha - 1);
    return power.multiply(ComplexMath.boxCox(log, 1 - alpha).multiplyImaginary(slope).subtract(1));
  }

  /** Returns β tan(πα/2), in a form that keeps its digits near α = 1. */
  private double skew() {
    return beta == 0 ? 0 : -beta / Math.tan(Math.PI * (alpha - 1) / 2);
  }

  private boolean nearOne() {
    return beta != 0 && Math.abs(alpha - 1) < NEAR_ONE;
  }

  private BlackScholes brownian() {
    return new BlackScholes(Math.sqrt(2) * scale);
  }

  @Override
  public Strip strip() {
    return new Strip(
        alpha == 2 || beta == 1 ? Double.NEGATIVE_INFINITY : 0,
        alpha == 2 || beta == -1 ? Double.POSITIVE_INFINITY : 0);
  }

  @Override
  public double drift() {
    if (!nearOne()) {
      return 0;
    }
    return scale * (alpha == 1 ? 2 * beta * Math.log(scale) / Math.PI : skew());
  }

  @Override
  public boolean isSelfDecomposable() {
    return true;
  }

  @Override
  public double cone() {
    if (alpha == 2) {
      return Math.PI / 4;
    }
    return nearOne() ? 0 : Math.min(Math.PI / 2, Math.atan2(1, Math.abs(skew())) / alpha);
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return alpha == 2 ? brownian().cumulants() : Optional.empty();
  }

  @Override
  public Optional<Density> density(double time) {
    return alpha == 2 ? brownian().density(time) : Optional.empty();
  }

  @Override
  public void checkForward(double loading) {
    ModelChecks.forwardNeeds(this, loading, BETA, beta, loading > 0 ? "be -1" : "be 1");
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "stable", "Stable process, with power tails", ALPHA, BETA, SCALE);
    }

    @Override
    public Model create(Arguments arguments) {
      return new Stable(arguments.get(ALPHA), arguments.get(BETA), arguments.get(SCALE));
    }
  }
}
