package dev.saltus.pricers.payoff;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in contracts. */
public final class PayoffsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        EuropeanFactory.class,
        DigitalFactory.class,
        AsianFactory.class,
        BarrierFactory.class,
        LookbackFactory.class,
        BermudanFactory.class,
        SpreadFactory.class,
        BestOfFactory.class,
        WorstOfFactory.class,
        BasketFactory.class,
        AsianBasketFactory.class,
        CliquetFactory.class,
        VarianceSwapFactory.class,
        AutocallableFactory.class);
  }
}
