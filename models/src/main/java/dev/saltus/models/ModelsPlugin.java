package dev.saltus.models;

import dev.saltus.api.model.Measure;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in Lévy and additive models, and changes of measure. */
public final class ModelsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        BlackScholes.ModelFactory.class,
        Merton.ModelFactory.class,
        Kou.ModelFactory.class,
        VarianceGamma.ModelFactory.class,
        Nig.ModelFactory.class,
        GeneralizedHyperbolic.ModelFactory.class,
        Meixner.ModelFactory.class,
        Cgmy.ModelFactory.class,
        BilateralGamma.ModelFactory.class,
        Stable.ModelFactory.class,
        JumpMixture.ModelFactory.class,
        Piecewise.ModelFactory.class,
        Sato.ModelFactory.class,
        SumModel.ModelFactory.class,
        FactorModel.ModelFactory.class,
        MeasureFactory.class,
        Esscher.MeasureFactory.class);
  }

  /** Names the measure that changes the drift alone. */
  static final class MeasureFactory extends Factory<Measure> {
    MeasureFactory() {
      super(
          Measure.class, "mean-correcting", "Keeps the model and sets its drift to the forward's");
    }

    @Override
    public Measure create(Arguments arguments) {
      return Measure.MEAN_CORRECTING;
    }
  }
}
