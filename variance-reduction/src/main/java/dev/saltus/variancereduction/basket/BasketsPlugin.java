package dev.saltus.variancereduction.basket;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in baskets of general controls, and the regression that chooses among controls. */
public final class BasketsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        LevyBasket.ControlsFactory.class,
        BrownianBasket.ControlsFactory.class,
        BrownianTwin.ControlsFactory.class,
        VanillaBasket.ControlsFactory.class,
        LevyExtremeBasket.ControlsFactory.class,
        BackwardRegression.RegressionFactory.class);
  }
}
