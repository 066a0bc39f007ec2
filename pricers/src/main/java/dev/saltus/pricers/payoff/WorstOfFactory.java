package dev.saltus.pricers.payoff;

import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;

/** Builds a {@link WorstOf} from a job. */
final class WorstOfFactory extends Factory<Payoff> {
  WorstOfFactory() {
    super(
        Payoff.class,
        "worst-of",
        "An option on the lowest of the assets' prices",
        Keys.OPTION,
        Keys.STRIKE,
        Keys.MATURITY);
  }

  @Override
  public Payoff create(Arguments arguments) {
    double maturity = arguments.get(Keys.MATURITY);
    return WorstOf.of(
        Keys.option(arguments), arguments.get(Keys.STRIKE), maturity, arguments.market());
  }
}
