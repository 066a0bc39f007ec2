package dev.saltus.pricers.payoff;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;

/** Builds an {@link AsianBasket} from a job. */
final class AsianBasketFactory extends Factory<Payoff> {
  private static final Parameter<List<Double>> PAST_FIXINGS =
      Parameter.numbers("pastFixings", Range.any(), "the basket's values on past fixing dates")
          .optional();

  AsianBasketFactory() {
    super(
        Payoff.class,
        "asian-basket",
        "An option on the average value of a basket",
        Keys.OPTION,
        Keys.SIGNED_STRIKE,
        Keys.MATURITY,
        Keys.FIXING_DATES,
        Holdings.KEY,
        Keys.AVERAGE_SPOT,
        PAST_FIXINGS);
  }

  @Override
  public Payoff create(Arguments arguments) {
    List<Double> past = arguments.find(PAST_FIXINGS).orElse(List.of());
    AsianBasket basket =
        AsianBasket.of(
                Keys.option(arguments),
                arguments.get(Keys.SIGNED_STRIKE),
                Keys.fixings(arguments, !past.isEmpty()),
                arguments.market())
            .withPastFixings(Keys.array(past));
    basket = arguments.find(Holdings.KEY).map(Keys::array).map(basket::withWeights).orElse(basket);
    return arguments.get(Keys.AVERAGE_SPOT) ? basket.includingSpot() : basket;
  }
}
