package dev.saltus.models.affine;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.clock.ClockedModel;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.model.Model;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.models.BlackScholes;

/**
 * The model of Barndorff-Nielsen and Shephard. The variance is the rate of a {@link GammaOuClock},
 * and each of its jumps moves the price too:
 *
 * <pre>dX = −(v/2 + aλρ/(b − ρ)) dt + √v dW + ρ dJ,   dv = −λv dt + dJ.</pre>
 *
 * @param v0 today's variance, at least 0; above 0 unless aλ is
 * @param lambda λ, the speed of decay a year, at least 0
 * @param a the shape of the variance's long-run law, at least 0
 * @param b one over the mean jump of the variance, above 0
 * @param rho ρ, the jump of the log-price for each unit of that of the variance, below b
 */
public record Bns(double v0, double lambda, double a, double b, double rho)
    implements ClockedModel {
  private static final Parameter<Double> B =
      Parameter.number("b", Range.positive(), "one over the mean jump of the variance")
          .typically(8, 60);
  private static final Parameter<Double> RHO =
      Parameter.number("rho", Range.any(), "jump of the log-price for each unit of the variance's")
          .typically(-6, 0);

  /** Checks the parameters. */
  public Bns {
    GammaOuClock.check(v0, lambda, a, b);
    RHO.check(rho);
    Checks.require(
        rho < b || a * lambda == 0, RHO.name(), rho, "be below b for a forward to exist");
  }

  @Override
  public TimeChange timeChange() {
    return TimeChange.of(
        new BlackScholes(1), new GammaOuClock(v0, lambda, a, b), rho, TimeChange.Correction.CLOCK);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(
          Model.class,
          "bns",
          "Barndorff-Nielsen and Shephard: variance and price jump together",
          Heston.V0,
          GammaOuClock.LAMBDA,
          GammaOuClock.A,
          B,
          RHO);
    }

    @Override
    public Model create(Arguments arguments) {
      return new Bns(
          arguments.get(Heston.V0),
          arguments.get(GammaOuClock.LAMBDA),
          arguments.get(GammaOuClock.A),
          arguments.get(B),
          arguments.get(RHO));
    }
  }
}
