package dev.saltus.pricers.payoff;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;

/** Builds a {@link Spread} from a job. */
final class SpreadFactory extends Factory<Payoff> {
  private static final Parameter<Double> STRIKE =
      Parameter.number("strike", Range.any(), "the strike, of either sign");
  private static final Parameter<Integer> LONG =
      Parameter.asset("long", "the asset that a call receives");
  private static final Parameter<Integer> SHORT =
      Parameter.asset("short", "the asset that a call delivers");

  SpreadFactory() {
    super(
        Payoff.class,
        "spread",
        "An option on one asset's price less another's",
        Keys.OPTION,
        STRIKE,
        Keys.MATURITY,
        LONG,
        SHORT);
  }

  @Override
  public Payoff create(Arguments arguments) {
    return Spread.of(
            Keys.option(arguments),
            arguments.get(STRIKE),
            arguments.get(Keys.MATURITY),
            arguments.market())
        .between(arguments.get(LONG), arguments.get(SHORT));
  }
}
