package dev.saltus.pricers.payoff;

import dev.saltus.api.PricingException;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.Dates;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.List;
import java.util.Optional;

/**
 * An option that its holder may exercise on any one of the dates or at maturity, and that pays on
 * the date of exercise.
 */
public final class Bermudan implements Payoff {
  private final Profile option;
  private final Schedule listed;
  private final Schedule schedule;

  private Bermudan(Profile option, Schedule listed) {
    this.option = option;
    this.listed = listed;
    this.schedule = Schedules.endingAtMaturity(listed);
  }

  /** Returns a call; the strike is at least 0. */
  public static Bermudan call(double strike, Schedule dates) {
    return of(OptionType.CALL, strike, dates);
  }

  /** Returns a put; the strike is at least 0. */
  public static Bermudan put(double strike, Schedule dates) {
    return of(OptionType.PUT, strike, dates);
  }

  /** Returns a call or a put. */
  public static Bermudan of(OptionType type, double strike, Schedule dates) {
    return new Bermudan(Profile.option(type, ContractKeys.STRIKE.check(strike)), dates);
  }

  @Override
  public Schedule schedule() {
    return schedule;
  }

  /**
   * Pays the option if the maturity is its only date.
   *
   * @throws PricingException if there are more, since a path does not say when exercise is best
   */
  @Override
  public void evaluate(Paths paths, Cashflows cashflows) {
    if (schedule.size() > 1) {
      throw new PricingException(
          "a path alone does not say when to exercise; price from the trait EarlyExercise");
    }
    new Terminal(option).pay(paths, cashflows);
  }

  @Override
  public Optional<Trait> exactForm() {
    return Optional.of(new EarlyExercise(option));
  }

  @Override
  public List<Trait> traits() {
    return List.of(new EarlyExercise(option), new Terminal(option));
  }

  @Override
  public double scale(Market market) {
    return Math.max(market.spot(0), LevelContract.largestStrike(option));
  }

  @Override
  public double growth() {
    return option.finalSlope();
  }

  @Override
  public List<String> warnings(Market market) {
    return listed.size() == schedule.size()
        ? List.of()
        : List.of("The maturity is not among the dates; it counts as the last date of exercise.");
  }

  static final class PayoffFactory extends Factory<Payoff> {
    private static final Parameter<Dates> DATES =
        Parameter.dates("dates", "the dates of exercise; the maturity always is one");

    PayoffFactory() {
      super(
          Payoff.class,
          "bermudan",
          "An option that may be exercised on any one of its dates",
          ContractKeys.OPTION,
          ContractKeys.STRIKE,
          ContractKeys.MATURITY,
          DATES);
    }

    @Override
    public Payoff create(Arguments arguments) {
      return Bermudan.of(
          ContractKeys.option(arguments),
          arguments.get(ContractKeys.STRIKE),
          ContractKeys.days(arguments, DATES));
    }
  }
}
