package dev.saltus.calibration.internal;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.numerics.Black;
import dev.saltus.numerics.Smile;
import java.util.OptionalDouble;

/** A model's implied volatilities at one maturity. */
public final class ModelSmile {

  /** Prices are this exact, as a share of the forward: far below any tick. */
  private static final double RELATIVE_ERROR = 1e-8;

  /** Stands in for a price of 0, and is still far enough from underflow to have a volatility. */
  private static final double SMALLEST_PRICE = 1e-280;

  private final double[] volatilities;
  private int unresolved;

  /**
   * Prices rising strikes. Where a price is too small to compute, the volatility of the smallest
   * that can be stands in, which is an upper bound.
   *
   * @throws InvalidInputException if the model has no forward
   * @throws PricingException if it cannot be priced
   */
  public ModelSmile(MarginalModel model, double time, double forward, double[] strikes) {
    Smile smile = Smile.of(model.logReturn(time), forward, strikes, RELATIVE_ERROR * forward);
    this.volatilities = new double[strikes.length];
    for (int i = 0; i < strikes.length; i++) {
      OptionalDouble volatility = smile.impliedVolatility(i, time);
      if (volatility.isEmpty()) {
        unresolved++;
        double bound = Math.max(smile.outOfTheMoney(i) + smile.error(i), SMALLEST_PRICE * forward);
        OptionType type = strikes[i] < forward ? OptionType.PUT : OptionType.CALL;
        volatility = Black.impliedVolatility(type, forward, strikes[i], time, bound);
      }
      volatilities[i] =
          volatility.orElseThrow(
              () -> new PricingException("a price of the model has no implied volatility"));
    }
  }

  /** Returns a volatility for each strike. */
  public double[] volatilities() {
    return volatilities.clone();
  }

  /** Returns how many of them are upper bounds. */
  public int unresolved() {
    return unresolved;
  }
}
