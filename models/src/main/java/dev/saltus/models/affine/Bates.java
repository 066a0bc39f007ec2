package dev.saltus.models.affine;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.ScalableModel;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.models.internal.NormalJumps;
import org.apache.commons.numbers.complex.Complex;

/**
 * Bates's model: a {@link Heston} model with independent normal jumps in the log-price. They add
 * λt(exp(mz + s²z²/2) − 1) to log E[exp(zX)], and a drift keeps E[exp(X)] at 1.
 *
 * @param diffusion the model between jumps
 * @param lambda the mean number of jumps a year, at least 0
 * @param jumpMean m, the mean of a jump in the log-price
 * @param jumpStd s, its standard deviation, at least 0
 */
public record Bates(Heston diffusion, double lambda, double jumpMean, double jumpStd)
    implements ScalableModel {
  private static final Parameter<Double> LAMBDA = NormalJumps.LAMBDA.typically(0.05, 1.5);

  /** Checks the parameters. */
  public Bates {
    NormalJumps.check(lambda, jumpMean, jumpStd);
  }

  @Override
  public CharacteristicFunction logReturn(double time) {
    CharacteristicFunction between = diffusion.logReturn(time);
    return lambda == 0 ? between : new BatesLaw(between, lambda * time, jumpMean, jumpStd);
  }

  @Override
  public Bates scaled(double factor) {
    return new Bates(diffusion.scaled(factor), lambda, jumpMean * factor, jumpStd * factor);
  }

  private record BatesLaw(
      CharacteristicFunction between, double jumps, double mean, double deviation)
      implements CharacteristicFunction {
    @Override
    public Complex log(Complex u) {
      return between.log(u).add(NormalJumps.exponent(u, jumps, mean, deviation));
    }

    @Override
    public Strip strip() {
      return between.strip();
    }

    @Override
    public double shift() {
      return -jumps * Math.expm1(mean + deviation * deviation / 2);
    }
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "bates",
          "Square-root stochastic variance with normal jumps; for contracts on a single date",
          Heston.V0,
          Heston.KAPPA,
          Heston.THETA,
          Heston.XI,
          Heston.RHO,
          LAMBDA,
          NormalJumps.MEAN,
          NormalJumps.STD);
    }

    @Override
    public Model create(Arguments arguments) {
      return new Bates(
          Heston.of(arguments),
          arguments.get(LAMBDA),
          arguments.get(NormalJumps.MEAN),
          arguments.get(NormalJumps.STD));
    }
  }
}
