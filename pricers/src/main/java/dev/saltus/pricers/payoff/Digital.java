package dev.saltus.pricers.payoff;

import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;

/**
 * Pays 1 at the maturity if the price is then strictly above the strike (a call) or strictly below
 * it (a put).
 */
public final class Digital extends LevelContract {
  private Digital(OptionType type, double strike, double maturity) {
    super(
        Schedule.at(maturity),
        new Terminal(Profile.digital(type, ContractKeys.STRIKE.check(strike))));
  }

  /** Returns a digital call; the strike and the maturity, in years, are at least 0. */
  public static Digital call(double strike, double maturity) {
    return of(OptionType.CALL, strike, maturity);
  }

  /** Returns a digital put; the strike and the maturity, in years, are at least 0. */
  public static Digital put(double strike, double maturity) {
    return of(OptionType.PUT, strike, maturity);
  }

  /** Returns a digital call or put. */
  public static Digital of(OptionType type, double strike, double maturity) {
    return new Digital(type, strike, maturity);
  }

  @Override
  public double scale(Market market) {
    return 1;
  }

  static final class PayoffFactory extends OptionFactory {
    PayoffFactory() {
      super(
          "digital",
          "Pays 1 if the price at maturity is beyond the strike",
          (type, strike, maturity, market) -> of(type, strike, maturity));
    }
  }
}
