package dev.saltus.variancereduction.basket;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in baskets of general controls, and the regression that chooses among controls. */
public final class BasketsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        LevyBasket.Maker.class,
        BrownianBasket.Maker.class,
        BrownianTwin.Maker.class,
        VanillaBasket.Maker.class,
        LevyExtremeBasket.Maker.class,
        BackwardRegression.Maker.class);
  }
}
