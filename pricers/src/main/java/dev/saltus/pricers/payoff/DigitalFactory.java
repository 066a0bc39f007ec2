package dev.saltus.pricers.payoff;

import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;

/** Builds a {@link Digital} from a job. */
final class DigitalFactory extends Factory<Payoff> {
  DigitalFactory() {
    super(
        Payoff.class,
        "digital",
        "Pays 1 if the price at maturity is beyond the strike",
        Keys.OPTION,
        Keys.STRIKE,
        Keys.MATURITY);
  }

  @Override
  public Payoff create(Arguments arguments) {
    return Digital.of(
        Keys.option(arguments), arguments.get(Keys.STRIKE), arguments.get(Keys.MATURITY));
  }
}
