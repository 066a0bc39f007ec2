package dev.saltus.pricers.payoff;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Terminal;

/** Pays (S(T) − strike)⁺ for a call and (strike − S(T))⁺ for a put, at the maturity T. */
public final class European extends LevelContract {
  private European(OptionType type, double strike, double maturity) {
    super(
        Schedule.at(maturity),
        new Terminal(Profile.option(type, ContractKeys.STRIKE.check(strike))));
  }

  /** Returns a call; the strike and the maturity, in years, are at least 0. */
  public static European call(double strike, double maturity) {
    return of(OptionType.CALL, strike, maturity);
  }

  /** Returns a put; the strike and the maturity, in years, are at least 0. */
  public static European put(double strike, double maturity) {
    return of(OptionType.PUT, strike, maturity);
  }

  /** Returns a call or a put. */
  public static European of(OptionType type, double strike, double maturity) {
    return new European(type, strike, maturity);
  }

  static final class PayoffFactory extends OptionFactory {
    PayoffFactory() {
      super(
          "european",
          "A call or a put on the price at maturity",
          (type, strike, maturity, market) -> of(type, strike, maturity));
    }
  }
}
