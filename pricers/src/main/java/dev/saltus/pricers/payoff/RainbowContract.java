package dev.saltus.pricers.payoff;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Rainbow;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import java.util.List;

/** An option on the highest or the lowest of the assets' prices at maturity. */
abstract class RainbowContract extends LevelContract {
  private final Holdings everyAsset;

  RainbowContract(boolean best, OptionType type, double strike, double maturity, Market market) {
    super(
        Schedule.at(maturity),
        new Rainbow(best, Profile.option(type, ContractKeys.STRIKE.check(strike))));
    this.everyAsset = Holdings.equal(market);
  }

  /** It resembles the same option on the mean of the prices. */
  @Override
  public final List<Trait> traits() {
    return List.of(exactForm().orElseThrow(), everyAsset.at(schedule().maturity(), profile()));
  }

  @Override
  public final void check(Market market) {
    everyAsset.check(market, profile());
  }
}
