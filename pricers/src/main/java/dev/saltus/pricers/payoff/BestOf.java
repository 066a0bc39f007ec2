package dev.saltus.pricers.payoff;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.OptionType;

/** A call or a put on the highest of the assets' prices at the maturity. */
public final class BestOf extends RainbowContract {
  private BestOf(OptionType type, double strike, double maturity, Market market) {
    super(true, type, strike, maturity, market);
  }

  /** Returns a call on the market's assets; the strike is at least 0. */
  public static BestOf call(double strike, double maturity, Market market) {
    return of(OptionType.CALL, strike, maturity, market);
  }

  /** Returns a put on the market's assets; the strike is at least 0. */
  public static BestOf put(double strike, double maturity, Market market) {
    return of(OptionType.PUT, strike, maturity, market);
  }

  /** Returns a call or a put on the market's assets. */
  public static BestOf of(OptionType type, double strike, double maturity, Market market) {
    return new BestOf(type, strike, maturity, market);
  }

  static final class PayoffFactory extends OptionFactory {
    PayoffFactory() {
      super("best-of", "An option on the highest of the assets' prices", BestOf::of);
    }
  }
}
