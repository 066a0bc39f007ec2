package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.ContinuousExtreme;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.Extreme;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An option on the highest price M or the lowest price m over the dates, the past extreme and,
 * unless it is excluded, today's price. It pays at the maturity T.
 *
 * <p>With a fixed strike a call pays (M − strike)⁺ and a put (strike − m)⁺. With a floating strike
 * a call pays (S(T) − m)⁺ and a put (M − S(T))⁺.
 */
public final class Lookback implements Payoff {
  private final Schedule schedule;
  private final Extreme form;

  private Lookback(Schedule schedule, Extreme form) {
    this.schedule = schedule;
    this.form = form;
  }

  /** Returns a call on the highest price; the strike is at least 0. */
  public static Lookback call(double strike, Schedule dates) {
    return of(OptionType.CALL, strike, dates);
  }

  /** Returns a put on the lowest price; the strike is at least 0. */
  public static Lookback put(double strike, Schedule dates) {
    return of(OptionType.PUT, strike, dates);
  }

  /** Returns a call on the highest price or a put on the lowest. */
  public static Lookback of(OptionType type, double strike, Schedule dates) {
    Profile profile = Profile.option(type, ContractKeys.STRIKE.check(strike));
    return new Lookback(
        dates, new Extreme(type == OptionType.CALL, true, OptionalDouble.empty(), profile, 0));
  }

  /** Returns the right to buy at the lowest price (a call) or to sell at the highest (a put). */
  public static Lookback floating(OptionType type, Schedule dates) {
    // Counting S(T) towards the extreme is the same as taking the positive part.
    Profile profile = Profile.linear(0, -type.sign());
    return new Lookback(
        Schedules.endingAtMaturity(dates),
        new Extreme(type == OptionType.PUT, true, OptionalDouble.empty(), profile, type.sign()));
  }

  /** Returns a copy in which today's price does not count. */
  public Lookback excludingSpot() {
    return with(false, form.past());
  }

  /** Returns a copy with the extreme so far, above 0: the high or the low, whichever it pays on. */
  public Lookback withPastExtreme(double price) {
    return with(form.includesSpot(), OptionalDouble.of(Checks.positive("pastExtreme", price)));
  }

  /**
   * Returns the option on the extreme over every moment from today to the maturity, in place of
   * these dates. Today's price then always counts, since the prices just after it do.
   */
  public Payoff continuous() {
    return new ContinuousLookback(
        with(true, form.past()).on(Schedule.at(schedule.maturity())),
        new ContinuousExtreme(form.maximum(), form.past(), form.profile(), form.lastWeight()));
  }

  /** Returns a copy with other fixings. */
  Lookback on(Schedule dates) {
    return new Lookback(form.lastWeight() == 0 ? dates : Schedules.endingAtMaturity(dates), form);
  }

  private Lookback with(boolean includesSpot, OptionalDouble past) {
    return new Lookback(
        schedule,
        new Extreme(form.maximum(), includesSpot, past, form.profile(), form.lastWeight()));
  }

  @Override
  public Schedule schedule() {
    return schedule;
  }

  @Override
  public void evaluate(Paths paths, Cashflows cashflows) {
    int count = paths.count();
    double[] extremes = paths.scratch(0);
    double[] amounts = paths.scratch(1);
    form.levels(paths, extremes);
    form.profile().values(extremes, amounts, count);
    double weight = form.lastWeight();
    if (weight != 0) {
      double[] last = paths.prices(0, paths.dates() - 1);
      for (int i = 0; i < count; i++) {
        amounts[i] += weight * last[i];
      }
    }
    cashflows.payAtMaturity(amounts);
  }

  @Override
  public Optional<Trait> exactForm() {
    return Optional.of(form);
  }

  @Override
  public void check(Market market) {
    Payoff.super.check(market);
    Checks.require(
        schedule.size() > 0 || form.includesSpot() || form.past().isPresent(),
        "dates",
        "none",
        "hold a date, unless the spot or a past extreme counts");
  }

  @Override
  public double scale(Market market) {
    double known = Math.max(market.spot(0), form.past().orElse(0));
    return Math.max(known, LevelContract.largestStrike(form.profile()));
  }

  @Override
  public double growth() {
    return form.maximum() || form.lastWeight() != 0 ? 1 : 0;
  }

  @Override
  public List<String> warnings(Market market) {
    double start = form.start(market.spot(0));
    if (form.past().orElse(start) == start) {
      return List.of();
    }
    return List.of(
        "This lookback pays on the "
            + (form.maximum() ? "highest" : "lowest")
            + " price, so the spot "
            + Checks.text(start)
            + " takes the place of pastExtreme "
            + Checks.text(form.past().getAsDouble())
            + ".");
  }

  static final class PayoffFactory extends Factory<Payoff> {
    private static final Parameter<Dates> DATES = ContractKeys.FIXING_DATES.orContinuous();
    private static final Parameter<Boolean> INCLUDE_SPOT =
        Parameter.flag("includeSpot", "whether today's price counts").withDefault(true);
    private static final Parameter<Double> PAST_EXTREME =
        Parameter.number("pastExtreme", Range.positive(), "the highest or lowest fixing so far")
            .optional();

    PayoffFactory() {
      super(
          Payoff.class,
          "lookback",
          "An option on the highest or the lowest price, or with it as the strike",
          ContractKeys.OPTION,
          ContractKeys.STRIKE.optional(),
          ContractKeys.MATURITY,
          DATES,
          INCLUDE_SPOT,
          PAST_EXTREME,
          ContractKeys.FLOATING);
    }

    @Override
    public Payoff create(Arguments arguments) {
      Optional<Double> past = arguments.find(PAST_EXTREME);
      boolean continuous = arguments.find(DATES).filter(Dates::isContinuous).isPresent();
      Schedule dates =
          continuous
              ? ContractKeys.maturityAlone(arguments)
              : ContractKeys.fixings(arguments, past.isPresent());
      OptionType type = ContractKeys.option(arguments);
      OptionalDouble strike = ContractKeys.strikeUnlessFloating(arguments);
      Lookback lookback =
          strike.isPresent()
              ? Lookback.of(type, strike.getAsDouble(), dates)
              : Lookback.floating(type, dates);
      lookback = past.map(lookback::withPastExtreme).orElse(lookback);
      lookback = arguments.get(INCLUDE_SPOT) ? lookback : lookback.excludingSpot();
      return continuous ? lookback.continuous() : lookback;
    }
  }
}
