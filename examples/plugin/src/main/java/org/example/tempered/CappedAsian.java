package org.example.tempered;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.PathPayoff;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.Arrays;
import java.util.List;

/** An Asian call in which no fixing counts for more than the cap. */
record CappedAsian(double strike, double cap, Schedule schedule) implements PathPayoff {
  static final Parameter<Double> STRIKE =
      Parameter.number("strike", Range.nonNegative(), "the strike");
  static final Parameter<Double> CAP =
      Parameter.number("cap", Range.positive(), "the most that a fixing counts for");
  static final Parameter<Double> MATURITY = Parameter.time("maturity", "the date of payment");
  static final Parameter<Dates> DATES = Parameter.dates("dates", "the fixings");

  CappedAsian {
    Checks.require(CAP.check(cap) > STRIKE.check(strike), "cap", cap, "be above the strike");
    Checks.require(schedule.size() > 0, "dates", "none", "hold at least one fixing");
  }

  @Override
  public double value(Paths paths, int path) {
    double sum = 0;
    for (int date = 0; date < paths.dates(); date++) {
      sum += Math.min(paths.prices(0, date)[path], cap);
    }
    return Math.max(sum / paths.dates() - strike, 0);
  }

  /** It resembles a plain Asian call, and so gets the controls for one. */
  @Override
  public List<Trait> traits() {
    double[] weights = new double[schedule.size()];
    Arrays.fill(weights, 1.0 / weights.length);
    return List.of(new Average(0, Weights.of(0, weights), Profile.option(OptionType.CALL, strike)));
  }

  /** The cap bounds it, so it has a variance under any model. */
  @Override
  public double growth() {
    return 0;
  }

  static final class PayoffFactory extends Factory<Payoff> {
    PayoffFactory() {
      super(
          Payoff.class,
          "capped-asian",
          "An Asian call with a cap on each fixing",
          STRIKE,
          CAP,
          MATURITY,
          DATES);
    }

    @Override
    public Payoff create(Arguments given) {
      return new CappedAsian(
          given.get(STRIKE), given.get(CAP), given.get(DATES).until(given.get(MATURITY)));
    }
  }
}
