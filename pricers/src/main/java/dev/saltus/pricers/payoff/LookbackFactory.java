package dev.saltus.pricers.payoff;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.Optional;
import java.util.OptionalDouble;

/** Builds a {@link Lookback} from a job. */
final class LookbackFactory extends Factory<Payoff> {
  private static final Parameter<Boolean> INCLUDE_SPOT =
      Parameter.flag("includeSpot", "whether today's price counts").withDefault(true);
  private static final Parameter<Double> PAST_EXTREME =
      Parameter.number("pastExtreme", Range.positive(), "the highest or lowest fixing so far")
          .optional();

  LookbackFactory() {
    super(
        Payoff.class,
        "lookback",
        "An option on the highest or the lowest price, or with it as the strike",
        Keys.OPTION,
        Keys.STRIKE.optional(),
        Keys.MATURITY,
        Keys.FIXING_DATES,
        INCLUDE_SPOT,
        PAST_EXTREME,
        Keys.FLOATING);
  }

  @Override
  public Payoff create(Arguments arguments) {
    Optional<Double> past = arguments.find(PAST_EXTREME);
    Schedule dates = Keys.fixings(arguments, past.isPresent());
    OptionType type = Keys.option(arguments);
    OptionalDouble strike = Keys.strikeUnlessFloating(arguments);
    Lookback lookback =
        strike.isPresent()
            ? Lookback.of(type, strike.getAsDouble(), dates)
            : Lookback.floating(type, dates);
    lookback = past.map(lookback::withPastExtreme).orElse(lookback);
    return arguments.get(INCLUDE_SPOT) ? lookback : lookback.excludingSpot();
  }
}
