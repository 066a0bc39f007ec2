package dev.saltus.models;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in Lévy models and changes of measure. */
public final class ModelsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        BlackScholes.ModelFactory.class,
        Merton.ModelFactory.class,
        Kou.ModelFactory.class,
        VarianceGamma.ModelFactory.class,
        Nig.ModelFactory.class,
        Cgmy.ModelFactory.class,
        MeanCorrectingFactory.class,
        Esscher.MeasureFactory.class);
  }
}
