package dev.saltus.pricers.payoff;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;

/** Builds a {@link Cliquet} from a job. */
final class CliquetFactory extends Factory<Payoff> {
  private static final Parameter<Dates> DATES = Parameter.dates("dates", "the resets ahead");
  private static final Parameter<Double> LOCAL_FLOOR =
      number("localFloor", "the least return that a period counts");
  private static final Parameter<Double> LOCAL_CAP =
      number("localCap", "the greatest return that a period counts");
  private static final Parameter<Double> GLOBAL_FLOOR =
      number("globalFloor", "the least sum of returns that is paid");
  private static final Parameter<Double> GLOBAL_CAP =
      number("globalCap", "the greatest sum of returns that is paid");
  private static final Parameter<Double> ACCRUED =
      number("accrued", "the sum counted for the finished periods").withDefault(0.0);
  private static final Parameter<Double> LAST_FIXING =
      Parameter.number(
              "lastFixing", Range.positive(), "the price at the last reset; by default today's")
          .optional();

  CliquetFactory() {
    super(
        Payoff.class,
        "cliquet",
        "A sum of periodic returns with local and global floors and caps",
        Keys.MATURITY,
        DATES,
        LOCAL_FLOOR,
        LOCAL_CAP,
        GLOBAL_FLOOR,
        GLOBAL_CAP,
        Keys.NOTIONAL,
        ACCRUED,
        LAST_FIXING);
  }

  private static Parameter<Double> number(String name, String help) {
    return Parameter.number(name, Range.any(), help).optional();
  }

  @Override
  public Payoff create(Arguments arguments) {
    Cliquet cliquet =
        Cliquet.on(Keys.schedule(arguments, DATES))
            .withNotional(arguments.get(Keys.NOTIONAL))
            .withAccrued(arguments.get(ACCRUED));
    cliquet = arguments.find(LOCAL_FLOOR).map(cliquet::withLocalFloor).orElse(cliquet);
    cliquet = arguments.find(LOCAL_CAP).map(cliquet::withLocalCap).orElse(cliquet);
    cliquet = arguments.find(GLOBAL_FLOOR).map(cliquet::withGlobalFloor).orElse(cliquet);
    cliquet = arguments.find(GLOBAL_CAP).map(cliquet::withGlobalCap).orElse(cliquet);
    return arguments.find(LAST_FIXING).map(cliquet::withLastFixing).orElse(cliquet);
  }
}
