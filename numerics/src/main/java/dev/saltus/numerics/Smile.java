package dev.saltus.numerics;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.Expectations;
import dev.saltus.numerics.law.CompensatedLaw;
import java.util.OptionalDouble;

/**
 * European options of one maturity at many strikes, from the transform of the log-return. Prices
 * are undiscounted, and the law's drift is replaced by the one that gives the forward. Immutable.
 *
 * <p>At each strike the option that is out of the money is integrated near its saddle point, so it
 * keeps its relative accuracy however small it is. Neighbouring strikes share a contour, and so the
 * values of the transform; they do best in increasing or decreasing order.
 */
public final class Smile {

  /** Rules are short anyway, so a looser relative error would save nothing. */
  private static final double LOOSEST = 1e-4;

  private final double forward;
  private final double[] strikes;
  private final double[] values;
  private final double[] errors;

  private Smile(double forward, double[] strikes) {
    this.forward = forward;
    this.strikes = strikes;
    this.values = new double[strikes.length];
    this.errors = new double[strikes.length];
  }

  /**
   * Prices the options.
   *
   * @param law of the log-return to the maturity
   * @param strikes each at least 0
   * @param tolerance the absolute error allowed. A price out of the money also aims for a relative
   *     error of tolerance / forward
   * @throws InvalidInputException if the law has no finite forward
   * @throws PricingException if its transform decays too slowly
   */
  public static Smile of(
      CharacteristicFunction law, double forward, double[] strikes, double tolerance) {
    Checks.positive("forward", forward);
    Checks.positive("tolerance", tolerance);
    CompensatedLaw.checkForward(law);
    CompensatedLaw compensated = CompensatedLaw.of(law);
    Expectations expectations =
        Expectations.of(compensated.law(), 0, Math.min(tolerance / forward, LOOSEST));
    double compensator = compensated.compensator();
    double unit = forward * Math.exp(-compensator);
    Smile smile = new Smile(forward, strikes.clone());
    for (int i = 0; i < strikes.length; i++) {
      double strike = Checks.nonNegative("strike", strikes[i]);
      double k = Math.log(strike / forward) + compensator;
      Approximation option = strike < forward ? expectations.put(k) : expectations.call(k);
      smile.values[i] = Math.min(unit * option.value(), Math.min(forward, strike));
      smile.errors[i] = unit * option.error();
    }
    return smile;
  }

  /** Returns the number of strikes. */
  public int size() {
    return strikes.length;
  }

  /** Returns the price of the put at a strike below the forward, and otherwise of the call. */
  public double outOfTheMoney(int index) {
    return values[index];
  }

  /** Returns the price of a call or a put at a strike. */
  public double price(OptionType type, int index) {
    return values[index] + Math.max(type.sign() * (forward - strikes[index]), 0);
  }

  /** Returns a bound on the integral's error at a strike; the rounding of inputs comes on top. */
  public double error(int index) {
    return errors[index];
  }

  /**
   * Returns Black's volatility at a strike, for a maturity in years. There is none if the error
   * leaves the price indistinguishable from its bounds.
   */
  public OptionalDouble impliedVolatility(int index, double time) {
    double strike = strikes[index];
    OptionType type = strike < forward ? OptionType.PUT : OptionType.CALL;
    double room = Math.min(values[index], Math.min(forward, strike) - values[index]);
    return room > 10 * errors[index]
        ? Black.impliedVolatility(type, forward, strike, time, values[index])
        : OptionalDouble.empty();
  }
}
