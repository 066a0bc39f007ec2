package dev.saltus.pricers.payoff;

import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;

/** Builds a {@link BestOf} from a job. */
final class BestOfFactory extends Factory<Payoff> {
  BestOfFactory() {
    super(
        Payoff.class,
        "best-of",
        "An option on the highest of the assets' prices",
        Keys.OPTION,
        Keys.STRIKE,
        Keys.MATURITY);
  }

  @Override
  public Payoff create(Arguments arguments) {
    double maturity = arguments.get(Keys.MATURITY);
    return BestOf.of(
        Keys.option(arguments), arguments.get(Keys.STRIKE), maturity, arguments.market());
  }
}
