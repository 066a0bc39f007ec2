package dev.saltus.pricers.payoff;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in contracts. */
public final class PayoffsPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        European.PayoffFactory.class,
        Digital.PayoffFactory.class,
        Asian.PayoffFactory.class,
        Barrier.PayoffFactory.class,
        Lookback.PayoffFactory.class,
        Bermudan.PayoffFactory.class,
        American.PayoffFactory.class,
        Spread.PayoffFactory.class,
        BestOf.PayoffFactory.class,
        WorstOf.PayoffFactory.class,
        Basket.PayoffFactory.class,
        AsianBasket.PayoffFactory.class,
        Cliquet.PayoffFactory.class,
        VarianceSwap.PayoffFactory.class,
        Autocallable.PayoffFactory.class);
  }
}
