package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.models.internal.NormalJumps;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * Merton's jump diffusion, with normal jumps in the log-price: κ(z) = σ²z²/2 + λ(exp(mz + s²z²/2) −
 * 1). Without a diffusion the law has an atom at no jumps.
 *
 * @param sigma the volatility a year of the diffusion, at least 0
 * @param lambda the mean number of jumps a year, at least 0
 * @param jumpMean m, the mean of a jump
 * @param jumpStd s, the standard deviation of a jump, at least 0; above 0 if jumps alone move the
 *     price, whose law would otherwise be a lattice
 */
public record Merton(double sigma, double lambda, double jumpMean, double jumpStd)
    implements LevyModel {
  private static final Parameter<Double> LAMBDA = NormalJumps.LAMBDA.typically(0.1, 3);

  /** Checks the parameters. */
  public Merton {
    Diffusion.SIGMA.check(sigma);
    NormalJumps.check(lambda, jumpMean, jumpStd);
    Checks.require(
        jumpStd > 0 || sigma > 0 || lambda == 0 || jumpMean == 0,
        NormalJumps.STD.name(),
        jumpStd,
        "be above 0 when sigma is 0, or the law is a lattice of atoms");
  }

  @Override
  public Complex exponent(Complex u) {
    Complex jumps =
        jumpRate() == 0 ? Complex.ZERO : NormalJumps.exponent(u, lambda, jumpMean, jumpStd);
    return Diffusion.exponent(sigma, u, jumps);
  }

  /** The rate of jumps that move the price. */
  private double jumpRate() {
    return jumpMean == 0 && jumpStd == 0 ? 0 : lambda;
  }

  @Override
  public Strip strip() {
    return Strip.ALL;
  }

  /**
   * {@inheritDoc}
   *
   * <p>Along a ray at the angle γ a jump's transform swells to exp(m² sin²γ / (2s² cos 2γ)). The
   * cone ends where that is √e, at sin²γ = s² / (m² + 2s²).
   */
  @Override
  public double cone() {
    return Diffusion.cone(
        sigma, jumpRate() == 0 ? Math.PI / 2 : Math.atan2(jumpStd, Math.hypot(jumpMean, jumpStd)));
  }

  @Override
  public double atomRate() {
    return Diffusion.atomRate(sigma, jumpRate());
  }

  @Override
  public boolean isSelfDecomposable() {
    return jumpRate() == 0;
  }

  @Override
  public Optional<Cumulants> cumulants() {
    double square = jumpMean * jumpMean;
    double variance = jumpStd * jumpStd;
    Cumulants moments =
        new Cumulants(
            jumpMean,
            square + variance,
            jumpMean * (square + 3 * variance),
            square * (square + 6 * variance) + 3 * variance * variance);
    return Diffusion.cumulants(sigma, moments.times(lambda));
  }

  @Override
  public Optional<Decomposition<PoissonJumps>> poissonJumps() {
    return Diffusion.decomposition(
        sigma, List.of(new PoissonJumps(lambda, JumpSizes.normal(jumpMean, jumpStd))));
  }

  @Override
  public LevyModel tilted(double theta) {
    ModelChecks.checkTilt(this, theta);
    double pull = jumpStd * jumpStd * theta;
    double rate = lambda == 0 ? 0 : lambda * Math.exp(theta * (jumpMean + pull / 2));
    return Diffusion.tilted(sigma, theta, new Merton(sigma, rate, jumpMean + pull, jumpStd));
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "merton",
          "Diffusion with normal jumps",
          Diffusion.SIGMA,
          LAMBDA,
          NormalJumps.MEAN,
          NormalJumps.STD);
    }

    @Override
    public Model create(Arguments arguments) {
      return new Merton(
          arguments.get(Diffusion.SIGMA),
          arguments.get(LAMBDA),
          arguments.get(NormalJumps.MEAN),
          arguments.get(NormalJumps.STD));
    }
  }
}
