package dev.saltus.pricers.payoff;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.Profile;

/** An option on the value of fixed holdings of the assets, at maturity or on average. */
abstract class HoldingsContract extends LevelContract {
  private final Holdings holdings;

  HoldingsContract(Holdings holdings, Fixings fixings, Profile option) {
    super(fixings.ahead(), holdings.average(fixings, option));
    this.holdings = holdings;
  }

  @Override
  public void check(Market market) {
    holdings.check(market, profile());
  }

  @Override
  public final double scale(Market market) {
    return holdings.scale(market, profile());
  }

  @Override
  public final double growth() {
    return holdings.growth(profile());
  }

  final Holdings holdings() {
    return holdings;
  }
}
