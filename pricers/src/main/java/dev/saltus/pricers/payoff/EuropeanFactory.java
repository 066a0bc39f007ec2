package dev.saltus.pricers.payoff;

import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;

/** Builds a {@link European} from a job. */
final class EuropeanFactory extends Factory<Payoff> {
  EuropeanFactory() {
    super(
        Payoff.class,
        "european",
        "A call or a put on the price at maturity",
        Keys.OPTION,
        Keys.STRIKE,
        Keys.MATURITY);
  }

  @Override
  public Payoff create(Arguments arguments) {
    return European.of(
        Keys.option(arguments), arguments.get(Keys.STRIKE), arguments.get(Keys.MATURITY));
  }
}
