package dev.saltus.models;

import dev.saltus.api.Range;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.Strip;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.numerics.special.ComplexMath;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * The difference of two independent gamma processes: κ(z) = −α₊ log(1 − z/λ₊) − α₋ log(1 + z/λ₋),
 * for −λ₋ &lt; Re z &lt; λ₊. Equal shapes give variance gamma.
 *
 * @param alphaPlus α₊, the shape a year of the rising process, above 0
 * @param lambdaPlus λ₊, its rate, above 0; above 1 for a forward to exist
 * @param alphaMinus α₋, the shape a year of the falling process, above 0
 * @param lambdaMinus λ₋, its rate, above 0
 */
public record BilateralGamma(
    double alphaPlus, double lambdaPlus, double alphaMinus, double lambdaMinus)
    implements LevyModel {
  private static final Parameter<Double> ALPHA_PLUS =
      Parameter.number("alphaPlus", Range.positive(), "activity of upward jumps").typically(1, 20);
  private static final Parameter<Double> LAMBDA_PLUS =
      Parameter.number("lambdaPlus", Range.positive(), "decay of upward jumps").typically(10, 60);
  private static final Parameter<Double> ALPHA_MINUS =
      Parameter.number("alphaMinus", Range.positive(), "activity of downward jumps")
          .typically(0.5, 10);
  private static final Parameter<Double> LAMBDA_MINUS =
      Parameter.number("lambdaMinus", Range.positive(), "decay of downward jumps").typically(4, 30);

  /** Checks the parameters. */
  public BilateralGamma {
    ALPHA_PLUS.check(alphaPlus);
    LAMBDA_PLUS.check(lambdaPlus);
    ALPHA_MINUS.check(alphaMinus);
    LAMBDA_MINUS.check(lambdaMinus);
  }

  @Override
  public Complex exponent(Complex u) {
    double re = -u.getImaginary();
    double im = u.getReal();
    return ComplexMath.log1p(-re, -im, lambdaPlus)
        .multiply(-alphaPlus)
        .subtract(ComplexMath.log1p(re, im, lambdaMinus).multiply(alphaMinus));
  }

  @Override
  public Strip strip() {
    return new Strip(-lambdaMinus, lambdaPlus);
  }

  @Override
  public boolean isSelfDecomposable() {
    return true;
  }

  @Override
  public double cone() {
    return Math.PI / 2;
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return Optional.of(
        gammaCumulants(1 / lambdaPlus)
            .times(alphaPlus)
            .plus(gammaCumulants(-1 / lambdaMinus).times(alphaMinus)));
  }

  private static Cumulants gammaCumulants(double scale) {
    double square = scale * scale;
    return new Cumulants(scale, square, 2 * square * scale, 6 * square * square);
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    Subordination up =
        new Subordination(VarianceGamma.clock(1 / alphaPlus), alphaPlus / lambdaPlus, 0);
    Subordination down =
        new Subordination(VarianceGamma.clock(1 / alphaMinus), -alphaMinus / lambdaMinus, 0);
    return Optional.of(new Decomposition<>(0, 0, List.of(up, down)));
  }

  @Override
  public void checkForward(double loading) {
    if (loading > 0) {
      ModelChecks.forwardNeedsAbove(this, loading, LAMBDA_PLUS, lambdaPlus, loading);
    } else {
      ModelChecks.forwardNeedsAbove(this, loading, LAMBDA_MINUS, lambdaMinus, -loading);
    }
  }

  @Override
  public LevyModel tilted(double theta) {
    ModelChecks.checkTilt(this, theta);
    return new BilateralGamma(alphaPlus, lambdaPlus - theta, alphaMinus, lambdaMinus + theta);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "bilateral-gamma",
          "Difference of two gamma processes",
          ALPHA_PLUS,
          LAMBDA_PLUS,
          ALPHA_MINUS,
          LAMBDA_MINUS);
    }

    @Override
    public Model create(Arguments arguments) {
      return new BilateralGamma(
          arguments.get(ALPHA_PLUS),
          arguments.get(LAMBDA_PLUS),
          arguments.get(ALPHA_MINUS),
          arguments.get(LAMBDA_MINUS));
    }
  }
}
