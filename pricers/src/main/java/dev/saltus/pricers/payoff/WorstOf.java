package dev.saltus.pricers.payoff;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.OptionType;

/** A call or a put on the lowest of the assets' prices at the maturity. */
public final class WorstOf extends RainbowContract {
  private WorstOf(OptionType type, double strike, double maturity, Market market) {
    super(false, type, strike, maturity, market);
  }

  /** Returns a call on the market's assets; the strike is at least 0. */
  public static WorstOf call(double strike, double maturity, Market market) {
    return of(OptionType.CALL, strike, maturity, market);
  }

  /** Returns a put on the market's assets; the strike is at least 0. */
  public static WorstOf put(double strike, double maturity, Market market) {
    return of(OptionType.PUT, strike, maturity, market);
  }

  /** Returns a call or a put on the market's assets. */
  public static WorstOf of(OptionType type, double strike, double maturity, Market market) {
    return new WorstOf(type, strike, maturity, market);
  }

  static final class PayoffFactory extends OptionFactory {
    PayoffFactory() {
      super("worst-of", "An option on the lowest of the assets' prices", WorstOf::of);
    }
  }
}
