package dev.saltus.pricers.payoff;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;

/**
 * An option on B = Σ weight × price at the maturity: a call pays (B − strike)⁺ and a put (strike −
 * B)⁺. The strike may be negative only if a weight is.
 */
public final class Basket extends HoldingsContract {
  private Basket(Holdings holdings, double maturity, Profile option) {
    super(holdings, Fixings.on(Schedule.at(maturity)), option);
  }

  /** Returns a call on the market's assets, with equal weights that sum to 1. */
  public static Basket call(double strike, double maturity, Market market) {
    return of(OptionType.CALL, strike, maturity, market);
  }

  /** Returns a put on the market's assets, with equal weights that sum to 1. */
  public static Basket put(double strike, double maturity, Market market) {
    return of(OptionType.PUT, strike, maturity, market);
  }

  /** Returns a call or a put on the market's assets, with equal weights that sum to 1. */
  public static Basket of(OptionType type, double strike, double maturity, Market market) {
    return new Basket(Holdings.equal(market), maturity, Profile.option(type, strike));
  }

  /** Returns a copy with one weight for each asset, of either sign. They are not rescaled. */
  public Basket withWeights(double... weights) {
    return new Basket(holdings().replaced(weights), schedule().maturity(), profile());
  }
}
