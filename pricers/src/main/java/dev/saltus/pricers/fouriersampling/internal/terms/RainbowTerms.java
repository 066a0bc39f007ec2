package dev.saltus.pricers.fouriersampling.internal.terms;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.payoff.Rainbow;
import dev.saltus.pricers.fouriersampling.internal.integral.LogLevel;
import dev.saltus.pricers.fouriersampling.internal.integral.PriceTerm;
import dev.saltus.pricers.fouriersampling.internal.kernel.RainbowKernel;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a {@link Rainbow} as terms. The call on the worst and the put on the best have transforms.
 * The other two follow by parity from the mean of the extreme, which is built up an asset at a
 * time: a further asset S adds (S − the best so far)⁺, or takes away (the worst so far − S)⁺.
 */
record RainbowTerms(Rainbow rainbow, int assets, int date, ContractTerms sum) {
  void add() {
    ContractTerms.checkDimensions(assets);
    double cash = rainbow.profile().constant();
    double extremes = rainbow.profile().slope();
    for (Profile.Leg leg : rainbow.profile().legs()) {
      if (leg.digital()) {
        throw ContractTerms.noTransform();
      }
      boolean struck = leg.strike() > 0;
      if (struck) {
        sum.add(option(leg.quantity(), assets, LogLevel.ZERO.plus(Math.log(leg.strike()))));
      }
      if (struck ? leg.type().sign() != sign() : leg.type() == OptionType.CALL) {
        extremes += leg.type().sign() * leg.quantity();
        cash -= leg.type().sign() * leg.quantity() * leg.strike();
      }
    }
    sum.add(PriceTerm.cash(cash));
    if (extremes != 0) {
      sum.add(PriceTerm.forward(extremes, LogLevel.price(0, date)));
      for (int asset = 1; asset < assets; asset++) {
        sum.add(option(-sign() * extremes, asset, LogLevel.price(asset, date)));
      }
    }
  }

  /** Returns the sign of the side that has a transform. */
  private int sign() {
    return rainbow.best() ? -1 : 1;
  }

  /** Returns that side's option on the first {@code count} assets. */
  private PriceTerm option(double quantity, int count, LogLevel strike) {
    List<LogLevel> ratios =
        IntStream.range(0, count)
            .mapToObj(asset -> LogLevel.price(asset, date).minus(strike))
            .toList();
    return PriceTerm.of(quantity, strike, ratios, new RainbowKernel(sign(), count));
  }
}
