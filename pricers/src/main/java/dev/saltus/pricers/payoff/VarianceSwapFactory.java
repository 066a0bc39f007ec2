package dev.saltus.pricers.payoff;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;

/** Builds a {@link VarianceSwap} from a job. */
final class VarianceSwapFactory extends Factory<Payoff> {
  private static final Parameter<Double> STRIKE =
      Parameter.number("volatilityStrike", Range.nonNegative(), "the root of the variance strike");
  private static final Parameter<Double> CAP =
      Parameter.number("volatilityCap", Range.positive(), "the most volatility that counts")
          .optional();
  private static final Parameter<Double> ANNUALIZATION =
      Parameter.number(
              "annualization", Range.positive(), "returns a year; by default as the dates imply")
          .optional();
  private static final Parameter<List<Double>> PAST_FIXINGS =
      Parameter.numbers("pastFixings", Range.positive(), "the prices so far, from the initial one")
          .optional();

  VarianceSwapFactory() {
    super(
        Payoff.class,
        "variance-swap",
        "The realised variance of log-returns less a strike",
        STRIKE,
        Keys.MATURITY,
        Keys.FIXING_DATES,
        Keys.NOTIONAL,
        CAP,
        ANNUALIZATION,
        PAST_FIXINGS);
  }

  @Override
  public Payoff create(Arguments arguments) {
    List<Double> past = arguments.find(PAST_FIXINGS).orElse(List.of());
    VarianceSwap swap =
        VarianceSwap.of(arguments.get(STRIKE), Keys.fixings(arguments, !past.isEmpty()))
            .withNotional(arguments.get(Keys.NOTIONAL))
            .withPastFixings(Keys.array(past));
    swap = arguments.find(CAP).map(swap::withVolatilityCap).orElse(swap);
    return arguments.find(ANNUALIZATION).map(swap::withAnnualization).orElse(swap);
  }
}
