package dev.saltus.pricers.payoff;

import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;

/** Builds a {@link Basket} from a job. */
final class BasketFactory extends Factory<Payoff> {
  BasketFactory() {
    super(
        Payoff.class,
        "basket",
        "An option on a weighted sum of the assets' prices",
        Keys.OPTION,
        Keys.SIGNED_STRIKE,
        Keys.MATURITY,
        Holdings.KEY);
  }

  @Override
  public Payoff create(Arguments arguments) {
    Basket basket =
        Basket.of(
            Keys.option(arguments),
            arguments.get(Keys.SIGNED_STRIKE),
            arguments.get(Keys.MATURITY),
            arguments.market());
    return arguments.find(Holdings.KEY).map(Keys::array).map(basket::withWeights).orElse(basket);
  }
}
