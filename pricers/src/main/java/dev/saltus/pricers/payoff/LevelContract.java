package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Cashflows;
import dev.saltus.api.payoff.LevelTrait;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import java.util.Optional;

/** A contract that a {@link LevelTrait} describes exactly, and that pays as the trait says. */
abstract class LevelContract implements Payoff {
  private final Schedule schedule;
  private final LevelTrait form;

  LevelContract(Schedule schedule, LevelTrait form) {
    this.schedule = schedule;
    this.form = form;
  }

  @Override
  public final Schedule schedule() {
    return schedule;
  }

  @Override
  public final void evaluate(Paths paths, Cashflows cashflows) {
    form.pay(paths, cashflows);
  }

  @Override
  public final Optional<Trait> exactForm() {
    return Optional.of(form);
  }

  @Override
  public double growth() {
    return form.profile().finalSlope() == 0 ? 0 : 1;
  }

  @Override
  public double scale(Market market) {
    return Math.max(Payoff.super.scale(market), largestStrike(form.profile()));
  }

  final Profile profile() {
    return form.profile();
  }

  static double largestStrike(Profile profile) {
    return profile.legs().stream().mapToDouble(leg -> Math.abs(leg.strike())).max().orElse(0);
  }

  static void checkAssets(Market market, int expected) {
    int assets = market.assets().size();
    Checks.require(
        assets == expected, "assets", assets, "number " + expected + " for this contract");
  }

  /** The factory of a contract whose only keys are option, strike and maturity. */
  abstract static class OptionFactory extends Factory<Payoff> {
    interface OptionConstructor {
      Payoff of(OptionType type, double strike, double maturity, Market market);
    }

    private final OptionConstructor constructor;

    OptionFactory(String name, String help, OptionConstructor constructor) {
      super(
          Payoff.class,
          name,
          help,
          ContractKeys.OPTION,
          ContractKeys.STRIKE,
          ContractKeys.MATURITY);
      this.constructor = constructor;
    }

    @Override
    public final Payoff create(Arguments arguments) {
      return constructor.of(
          ContractKeys.option(arguments),
          arguments.get(ContractKeys.STRIKE),
          arguments.get(ContractKeys.MATURITY),
          arguments.market());
    }
  }
}
