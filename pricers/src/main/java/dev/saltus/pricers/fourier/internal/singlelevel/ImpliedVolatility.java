package dev.saltus.pricers.fourier.internal.singlelevel;

import dev.saltus.api.PricingException;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Terminal;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.Black;
import dev.saltus.numerics.Smile;
import java.util.OptionalDouble;

/** Black's volatility of a contract that is one plain option on the last price. */
public final class ImpliedVolatility {
  /** The digits of the time value that a price must hold for its volatility to be read from it. */
  private static final double CLEAR = 1e6;

  private ImpliedVolatility() {}

  public static OptionalDouble of(Valuation valuation, Estimate price) {
    if (!(valuation.payoff().exactForm().orElse(null) instanceof Terminal terminal)
        || terminal.profile().legs().size() != 1
        || valuation.has(JobFeature.CASH_DIVIDENDS)
        || valuation.certainValue().isPresent()) {
      return OptionalDouble.empty();
    }
    Profile.Leg leg = terminal.profile().legs().get(0);
    double strike = leg.strike();
    if (strike <= 0 || !terminal.profile().equals(Profile.option(leg.type(), strike))) {
      return OptionalDouble.empty();
    }
    int last = valuation.schedule().size() - 1;
    double time = valuation.schedule().time(last);
    double forward = valuation.market().forward(0, time);
    double value = price.value() / valuation.discount();
    double room =
        Math.min(
            value - leg.value(forward), (leg.type() == OptionType.CALL ? forward : strike) - value);
    double error = price.halfWidth() / valuation.discount();
    if (room <= CLEAR * error) {
      CharacteristicFunction law = SingleLevelContract.priceLaw(valuation, 0, last).law();
      try {
        return Smile.of(law, forward, new double[] {strike}, forward / (CLEAR * CLEAR))
            .impliedVolatility(0, time);
      } catch (PricingException decaysTooSlowly) {
        return OptionalDouble.empty();
      }
    }
    return Black.impliedVolatility(leg.type(), forward, strike, time, value);
  }
}
