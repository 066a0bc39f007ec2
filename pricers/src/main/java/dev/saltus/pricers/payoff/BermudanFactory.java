package dev.saltus.pricers.payoff;

import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;

/** Builds a {@link Bermudan} from a job. */
final class BermudanFactory extends Factory<Payoff> {
  private static final Parameter<Dates> DATES =
      Parameter.dates("dates", "the dates of exercise; the maturity always is one");

  BermudanFactory() {
    super(
        Payoff.class,
        "bermudan",
        "An option that may be exercised on any one of its dates",
        Keys.OPTION,
        Keys.STRIKE,
        Keys.MATURITY,
        DATES);
  }

  @Override
  public Payoff create(Arguments arguments) {
    return Bermudan.of(
        Keys.option(arguments), arguments.get(Keys.STRIKE), Keys.schedule(arguments, DATES));
  }
}
