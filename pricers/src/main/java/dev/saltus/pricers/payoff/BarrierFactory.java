package dev.saltus.pricers.payoff;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;

/** Builds a {@link Barrier} from a job. */
final class BarrierFactory extends Factory<Payoff> {
  private static final Parameter<Dates> DATES = Parameter.dates("dates", "the monitoring dates");
  private static final Parameter<Double> LOWER =
      Parameter.number("lower", Range.positive(), "the lower barrier").optional();
  private static final Parameter<Double> UPPER =
      Parameter.number("upper", Range.positive(), "the upper barrier").optional();
  private static final Parameter<String> KNOCK =
      Parameter.choice("knock", List.of("out", "in"), "whether a touch ends or starts the option")
          .withDefault("out");
  private static final Parameter<Double> REBATE =
      Parameter.number(
              "rebate",
              Range.nonNegative(),
              "paid on the date of a knock-out, or at maturity for a knock-in that never was")
          .withDefault(0.0);
  private static final Parameter<Boolean> TOUCHED =
      Parameter.flag("touched", "whether a barrier has already been hit").withDefault(false);

  BarrierFactory() {
    super(
        Payoff.class,
        "barrier",
        "A European option that a barrier knocks out or in on given dates",
        Keys.OPTION,
        Keys.STRIKE,
        Keys.MATURITY,
        DATES,
        LOWER,
        UPPER,
        KNOCK,
        REBATE,
        TOUCHED);
  }

  @Override
  public Payoff create(Arguments arguments) {
    Barrier barrier =
        Barrier.of(
                Keys.option(arguments), arguments.get(Keys.STRIKE), Keys.schedule(arguments, DATES))
            .withRebate(arguments.get(REBATE));
    barrier = arguments.find(LOWER).map(barrier::withLower).orElse(barrier);
    barrier = arguments.find(UPPER).map(barrier::withUpper).orElse(barrier);
    barrier = arguments.get(KNOCK).equals("in") ? barrier.knockingIn() : barrier;
    return arguments.get(TOUCHED) ? barrier.touched() : barrier;
  }
}
