package dev.saltus.models;

import dev.saltus.api.Range;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.Density;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.model.Strip;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.model.TemperedStable;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * Brownian motion: κ(z) = σ²z²/2.
 *
 * @param sigma the volatility a year, at least 0
 */
public record BlackScholes(double sigma) implements LevyModel {
  private static final Parameter<Double> SIGMA =
      Parameter.number("sigma", Range.nonNegative(), "volatility").typically(0.05, 0.6);

  /** Checks the volatility. */
  public BlackScholes {
    SIGMA.check(sigma);
  }

  @Override
  public Complex exponent(Complex u) {
    return Diffusion.exponent(sigma, u, Complex.ZERO);
  }

  @Override
  public Strip strip() {
    return Strip.ALL;
  }

  @Override
  public boolean isSelfDecomposable() {
    return true;
  }

  @Override
  public double cone() {
    return Diffusion.cone(sigma, Math.PI / 2);
  }

  @Override
  public double atomRate() {
    return Diffusion.atomRate(sigma, 0);
  }

  @Override
  public Optional<Cumulants> cumulants() {
    return Optional.of(new Cumulants(0, sigma * sigma, 0, 0));
  }

  @Override
  public Optional<Density> density(double time) {
    double deviation = sigma * Math.sqrt(time);
    if (deviation == 0) {
      return Optional.empty();
    }
    double logPeak = -Math.log(deviation * Math.sqrt(2 * Math.PI));
    return Optional.of(x -> logPeak - (x / deviation) * (x / deviation) / 2);
  }

  @Override
  public Optional<Decomposition<Subordination>> subordination() {
    return Diffusion.decomposition(sigma, List.of());
  }

  @Override
  public Optional<Decomposition<PoissonJumps>> poissonJumps() {
    return Diffusion.decomposition(sigma, List.of());
  }

  @Override
  public Optional<Decomposition<TemperedStable>> temperedStable() {
    return Diffusion.decomposition(sigma, List.of());
  }

  @Override
  public LevyModel tilted(double theta) {
    ModelChecks.checkTilt(this, theta);
    return Diffusion.tilted(sigma, theta, this);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "black-scholes", "Brownian motion", SIGMA);
    }

    @Override
    public Model create(Arguments arguments) {
      return new BlackScholes(arguments.get(SIGMA));
    }
  }
}
