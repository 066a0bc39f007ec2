package dev.saltus.pricers.payoff;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An option on the difference of two prices at the maturity: a call pays (long − short − strike)⁺
 * and a put (strike − long + short)⁺. The strike may have either sign.
 */
public final class Spread extends HoldingsContract {
  private Spread(Holdings holdings, double maturity, Profile option) {
    super(holdings, Fixings.on(Schedule.at(maturity)), option);
  }

  /** Returns a call on the market's first asset less its second. */
  public static Spread call(double strike, double maturity, Market market) {
    return of(OptionType.CALL, strike, maturity, market);
  }

  /** Returns a put on the market's first asset less its second. */
  public static Spread put(double strike, double maturity, Market market) {
    return of(OptionType.PUT, strike, maturity, market);
  }

  /** Returns a call or a put on the market's first asset less its second. */
  public static Spread of(OptionType type, double strike, double maturity, Market market) {
    int assets = market.assets().size();
    Checks.require(assets >= 2, "assets", assets, "number at least 2 for a spread");
    return new Spread(holdings(assets, 0, 1), maturity, Profile.option(type, strike));
  }

  /** Returns a copy on two other assets, counted from 0 in the market's order. */
  public Spread between(int longAsset, int shortAsset) {
    Holdings others = holdings(holdings().weights().size(), longAsset, shortAsset);
    return new Spread(others, schedule().maturity(), profile());
  }

  private static Holdings holdings(int assets, int longAsset, int shortAsset) {
    Range.closed(0, assets - 1).check("long", longAsset);
    Range.closed(0, assets - 1).check("short", shortAsset);
    Checks.require(longAsset != shortAsset, "short", "the same asset", "differ from long");
    List<Double> weights = new ArrayList<>(Collections.nCopies(assets, 0.0));
    weights.set(longAsset, 1.0);
    weights.set(shortAsset, -1.0);
    return new Holdings(weights);
  }

  static final class PayoffFactory extends Factory<Payoff> {
    private static final Parameter<Double> STRIKE =
        Parameter.number("strike", Range.any(), "the strike, of either sign");
    private static final Parameter<Integer> LONG =
        Parameter.asset("long", "the asset that a call receives");
    private static final Parameter<Integer> SHORT =
        Parameter.asset("short", "the asset that a call delivers");

    PayoffFactory() {
      super(
          Payoff.class,
          "spread",
          "An option on one asset's price less another's",
          ContractKeys.OPTION,
          STRIKE,
          ContractKeys.MATURITY,
          LONG,
          SHORT);
    }

    @Override
    public Payoff create(Arguments arguments) {
      return Spread.of(
              ContractKeys.option(arguments),
              arguments.get(STRIKE),
              arguments.get(ContractKeys.MATURITY),
              arguments.market())
          .between(arguments.get(LONG), arguments.get(SHORT));
    }
  }
}
