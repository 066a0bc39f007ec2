package dev.saltus.models.affine;

import dev.saltus.api.clock.ClockedModel;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.models.Merton;
import dev.saltus.models.internal.NormalJumps;
import java.util.Optional;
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
    implements ClockedModel {
  private static final Parameter<Double> LAMBDA = NormalJumps.LAMBDA.typically(0.05, 1.5);

  /** Checks the parameters. */
  public Bates {
    NormalJumps.check(lambda, jumpMean, jumpStd);
  }

  @Override
  public TimeChange timeChange() {
    return diffusion.timeChange();
  }

  @Override
  public Optional<AdditiveModel> calendarPart() {
    if (lambda == 0 || (jumpMean == 0 && jumpStd == 0)) {
      return Optional.empty();
    }
    return Optional.of(
        jumpStd == 0 ? new EqualJumps(lambda, jumpMean) : new Merton(0, lambda, jumpMean, jumpStd));
  }

  @Override
  public CharacteristicFunction logReturn(double time) {
    return ClockedModel.super.logReturn(time);
  }

  @Override
  public Bates scaled(double factor) {
    return new Bates(diffusion.scaled(factor), lambda, jumpMean * factor, jumpStd * factor);
  }

  /** Jumps of one size: a lattice, which is no model on its own. */
  private record EqualJumps(double lambda, double size) implements LevyModel {
    @Override
    public Complex exponent(Complex u) {
      return NormalJumps.exponent(u, lambda, size, 0);
    }

    @Override
    public Strip strip() {
      return Strip.ALL;
    }

    @Override
    public double atomRate() {
      return lambda;
    }

    @Override
    public Optional<Decomposition<PoissonJumps>> poissonJumps() {
      return Optional.of(Decomposition.of(new PoissonJumps(lambda, random -> () -> size)));
    }
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "bates",
          "Square-root stochastic variance with normal jumps",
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
