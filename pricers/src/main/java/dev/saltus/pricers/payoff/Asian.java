package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.GeometricAverage;
import dev.saltus.api.payoff.OptionType;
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
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An option on the average A of the past fixings, today's price if it is included, and the prices
 * on the dates, all with the same weight. It pays at the maturity T, which may follow the last
 * date.
 *
 * <p>With a fixed strike a call pays (A − strike)⁺ and a put (strike − A)⁺. With a floating strike
 * a call pays (S(T) − A)⁺ and a put (A − S(T))⁺.
 */
public final class Asian implements Payoff {
  private final OptionType type;
  private final OptionalDouble strike;
  private final Fixings fixings;
  private final boolean geometric;
  private final Schedule schedule;
  private final Average arithmeticForm;
  private final GeometricAverage geometricForm;

  private Asian(OptionType type, OptionalDouble strike, Fixings fixings, boolean geometric) {
    this.type = type;
    this.strike = strike;
    this.fixings = fixings;
    this.geometric = geometric;
    boolean floating = strike.isEmpty();
    this.schedule = floating ? Schedules.endingAtMaturity(fixings.ahead()) : fixings.ahead();
    double[] dated = fixings.weights(schedule.size());
    OptionType opposite = type == OptionType.CALL ? OptionType.PUT : OptionType.CALL;
    Profile profile = Profile.option(floating ? opposite : type, strike.orElse(0));
    this.geometricForm =
        new GeometricAverage(
            fixings.pastLogShare(), Weights.of(fixings.spotWeight(), dated), profile);
    if (floating) {
      dated[dated.length - 1] -= 1;
    }
    this.arithmeticForm =
        new Average(fixings.pastShare(), Weights.of(fixings.spotWeight(), dated), profile);
  }

  /** Returns a call on the arithmetic average over the dates; the strike is at least 0. */
  public static Asian call(double strike, Schedule dates) {
    return of(OptionType.CALL, strike, dates);
  }

  /** Returns a put on the arithmetic average over the dates; the strike is at least 0. */
  public static Asian put(double strike, Schedule dates) {
    return of(OptionType.PUT, strike, dates);
  }

  /** Returns a call or a put on the arithmetic average over the dates. */
  public static Asian of(OptionType type, double strike, Schedule dates) {
    return new Asian(
        type, OptionalDouble.of(ContractKeys.STRIKE.check(strike)), Fixings.on(dates), false);
  }

  /** Returns an option on the price at maturity, with the arithmetic average as its strike. */
  public static Asian floating(OptionType type, Schedule dates) {
    return new Asian(type, OptionalDouble.empty(), Fixings.on(dates), false);
  }

  /** Returns a copy in which today's price is a fixing too. */
  public Asian includingSpot() {
    return new Asian(type, strike, fixings.withSpot(), geometric);
  }

  /** Returns a copy that takes the geometric average. */
  public Asian geometric() {
    return new Asian(type, strike, fixings, true);
  }

  /** Returns a copy with the fixings that are already known, each above 0. */
  public Asian withPastFixings(double... prices) {
    Arrays.stream(prices).forEach(price -> Checks.positive("pastFixings", price));
    return new Asian(type, strike, fixings.withPast(prices), geometric);
  }

  @Override
  public Schedule schedule() {
    return schedule;
  }

  @Override
  public void evaluate(Paths paths, Cashflows cashflows) {
    if (!geometric) {
      arithmeticForm.pay(paths, cashflows);
    } else if (strike.isPresent()) {
      geometricForm.pay(paths, cashflows);
    } else {
      double[] amounts = paths.scratch(0);
      geometricForm.levels(paths, amounts);
      double[] last = paths.prices(0, paths.dates() - 1);
      double sign = type.sign();
      for (int i = 0, count = paths.count(); i < count; i++) {
        amounts[i] = Math.max(sign * (last[i] - amounts[i]), 0);
      }
      cashflows.payAtMaturity(amounts);
    }
  }

  @Override
  public Optional<Trait> exactForm() {
    if (!geometric) {
      return Optional.of(arithmeticForm);
    }
    return strike.isPresent() ? Optional.of(geometricForm) : Optional.empty();
  }

  /** A geometric average strike resembles the arithmetic one. */
  @Override
  public List<Trait> traits() {
    return List.of(exactForm().orElse(arithmeticForm));
  }

  @Override
  public void check(Market market) {
    Payoff.super.check(market);
    fixings.check();
  }

  @Override
  public double scale(Market market) {
    return Math.max(market.spot(0), Math.max(strike.orElse(0), fixings.pastShare()));
  }

  @Override
  public double growth() {
    boolean bounded = type == OptionType.PUT ? strike.isPresent() : schedule.size() == 0;
    return bounded ? 0 : 1;
  }

  @Override
  public List<String> warnings(Market market) {
    return fixings.warnings(market.spot(0));
  }

  static final class PayoffFactory extends Factory<Payoff> {
    private static final Parameter<String> AVERAGE =
        Parameter.choice("average", List.of("arithmetic", "geometric"), "the kind of average")
            .withDefault("arithmetic");
    private static final Parameter<List<Double>> PAST_FIXINGS =
        Parameter.numbers("pastFixings", Range.positive(), "the fixings already known").optional();

    PayoffFactory() {
      super(
          Payoff.class,
          "asian",
          "An option on an average price, or with an average strike",
          ContractKeys.OPTION,
          ContractKeys.STRIKE.optional(),
          ContractKeys.MATURITY,
          ContractKeys.FIXING_DATES,
          AVERAGE,
          ContractKeys.AVERAGE_SPOT,
          PAST_FIXINGS,
          ContractKeys.FLOATING);
    }

    @Override
    public Payoff create(Arguments arguments) {
      List<Double> past = arguments.find(PAST_FIXINGS).orElse(List.of());
      Schedule dates = ContractKeys.fixings(arguments, !past.isEmpty());
      OptionType type = ContractKeys.option(arguments);
      OptionalDouble strike = ContractKeys.strikeUnlessFloating(arguments);
      Asian asian =
          strike.isPresent()
              ? Asian.of(type, strike.getAsDouble(), dates)
              : Asian.floating(type, dates);
      asian = arguments.get(ContractKeys.AVERAGE_SPOT) ? asian.includingSpot() : asian;
      asian = arguments.get(AVERAGE).equals("geometric") ? asian.geometric() : asian;
      return asian.withPastFixings(ContractKeys.array(past));
    }
  }
}
