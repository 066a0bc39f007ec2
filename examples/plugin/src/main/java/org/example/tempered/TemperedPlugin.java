package org.example.tempered;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The entry point of this jar. */
public final class TemperedPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        NormalTemperedStable.ModelFactory.class,
        CappedAsian.PayoffFactory.class,
        SquaredReturns.ControlsFactory.class,
        FadingFalls.ModelFactory.class,
        VolatilityShock.ModelFactory.class,
        LeaningUniforms.ImportanceFactory.class);
  }
}
