package dev.saltus.pricers.payoff;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;
import java.util.OptionalDouble;

/** Builds an {@link Asian} from a job. */
final class AsianFactory extends Factory<Payoff> {
  private static final Parameter<String> AVERAGE =
      Parameter.choice("average", List.of("arithmetic", "geometric"), "the kind of average")
          .withDefault("arithmetic");
  private static final Parameter<List<Double>> PAST_FIXINGS =
      Parameter.numbers("pastFixings", Range.positive(), "the fixings already known").optional();

  AsianFactory() {
    super(
        Payoff.class,
        "asian",
        "An option on an average price, or with an average strike",
        Keys.OPTION,
        Keys.STRIKE.optional(),
        Keys.MATURITY,
        Keys.FIXING_DATES,
        AVERAGE,
        Keys.AVERAGE_SPOT,
        PAST_FIXINGS,
        Keys.FLOATING);
  }

  @Override
  public Payoff create(Arguments arguments) {
    List<Double> past = arguments.find(PAST_FIXINGS).orElse(List.of());
    Schedule dates = Keys.fixings(arguments, !past.isEmpty());
    OptionType type = Keys.option(arguments);
    OptionalDouble strike = Keys.strikeUnlessFloating(arguments);
    Asian asian =
        strike.isPresent()
            ? Asian.of(type, strike.getAsDouble(), dates)
            : Asian.floating(type, dates);
    asian = arguments.get(Keys.AVERAGE_SPOT) ? asian.includingSpot() : asian;
    asian = arguments.get(AVERAGE).equals("geometric") ? asian.geometric() : asian;
    return asian.withPastFixings(Keys.array(past));
  }
}
