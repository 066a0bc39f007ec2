package dev.saltus.pricers.payoff;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;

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

  static final class PayoffFactory extends Factory<Payoff> {
    PayoffFactory() {
      super(
          Payoff.class,
          "basket",
          "An option on a weighted sum of the assets' prices",
          ContractKeys.OPTION,
          ContractKeys.SIGNED_STRIKE,
          ContractKeys.MATURITY,
          Holdings.KEY);
    }

    @Override
    public Payoff create(Arguments arguments) {
      Basket basket =
          Basket.of(
              ContractKeys.option(arguments),
              arguments.get(ContractKeys.SIGNED_STRIKE),
              arguments.get(ContractKeys.MATURITY),
              arguments.market());
      return arguments
          .find(Holdings.KEY)
          .map(ContractKeys::array)
          .map(basket::withWeights)
          .orElse(basket);
    }
  }
}
