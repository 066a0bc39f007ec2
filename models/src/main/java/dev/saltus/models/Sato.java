package dev.saltus.models;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;

/**
 * The self-similar additive process: X(t) has the law of t^H times the base at time 1, so that log
 * E[exp(zX(t))] = κ(t^H z). Its steps are laws only if the base is self-decomposable. Its strip is
 * the base's over t^H, so the forward ends at some maturity. Its time runs from today.
 *
 * @param base a model that {@linkplain LevyModel#isSelfDecomposable declares} that it is so
 * @param exponent H, above 0; at ½ the variance grows as a Lévy model's does
 */
public record Sato(LevyModel base, double exponent) implements AdditiveModel {
  private static final Parameter<Component<Model>> BASE =
      Parameter.component(
          "base", Model.class, "a self-decomposable Levy model: the law at one year");
  private static final Parameter<Double> EXPONENT =
      Parameter.number("exponent", Range.positive(), "the log-return grows as time to this power")
          .typically(0.4, 0.7);

  /** Checks the base and the exponent. */
  public Sato {
    EXPONENT.check(exponent);
    if (!base.isSelfDecomposable()) {
      throw new InvalidInputException(
          BASE.name(),
          "base must be self-decomposable, or the steps of sato are not laws, and this one does not declare that it is."
              + " Finitely many jumps, as in merton, kou or cgmy with Y below 0, rule it out; a plugin declares it by isSelfDecomposable()."
              + " The type piecewise takes any Levy model");
    }
  }

  @Override
  public StepLaw increment(double from, double to) {
    double length = to - from;
    if (length == 0) {
      return StepLaw.still(0);
    }
    double growth = exponent * Math.log1p(length / from);
    return new StepLaw(new SatoStep(base, Math.pow(to, exponent), growth, length), length);
  }

  static final class ModelFactory extends Factory<Model> {
    ModelFactory() {
      super(Model.class, "sato", "One law, scaled by a power of time", BASE, EXPONENT);
    }

    @Override
    public Model create(Arguments arguments) {
      return new Sato(ModelChecks.levyModel(BASE, arguments), arguments.get(EXPONENT));
    }
  }
}
