package dev.saltus.pricers.fouriersampling.internal.terms;

import dev.saltus.api.payoff.Average;
import dev.saltus.api.payoff.PayoffTransform.Kernel;
import dev.saltus.api.payoff.Profile;
import dev.saltus.pricers.fouriersampling.internal.integral.LogLevel;
import dev.saltus.pricers.fouriersampling.internal.integral.PriceTerm;
import dev.saltus.pricers.fouriersampling.internal.kernel.BasketKernel;
import dev.saltus.pricers.fouriersampling.internal.kernel.RainbowKernel;
import dev.saltus.pricers.fouriersampling.internal.terms.Representation.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes an {@link Average} as terms. An option to receive one amount and deliver several is, in
 * units of what it receives, a basket put; one that delivers one amount follows by parity.
 */
final class BasketTerms {
  private BasketTerms() {}

  static void add(Average average, ContractTerms sum) {
    List<LogLevel.Part> prices = LogLevel.of(0, average.weights()).parts();
    ContractTerms.checkDimensions(prices.size() - 1);
    Profile profile = average.profile();
    boolean digital = profile.legs().stream().anyMatch(Profile.Leg::digital);
    if (digital || prices.stream().anyMatch(price -> price.date() == LogLevel.TODAY)) {
      throw ContractTerms.noTransform();
    }
    sum.add(PriceTerm.cash(profile.constant()));
    if (profile.slope() != 0) {
      Exchange.of(prices, average.constant(), 1).forwards(profile.slope()).forEach(sum::add);
    }
    for (Profile.Leg leg : profile.legs()) {
      addOption(
          Exchange.of(prices, average.constant() - leg.strike(), leg.type().sign()),
          leg.quantity(),
          sum);
    }
  }

  private static void addOption(Exchange exchange, double quantity, ContractTerms sum) {
    if (exchange.received().isEmpty()) {
      return;
    }
    if (exchange.delivered().isEmpty()) {
      exchange.forwards(quantity).forEach(sum::add);
      return;
    }
    List<Representation> alternatives = new ArrayList<>();
    if (exchange.received().size() == 1) {
      alternatives.add(Representation.of(Form.DIRECT, exchange.option(quantity)));
    }
    if (exchange.delivered().size() == 1) {
      PriceTerm opposite = exchange.reversed().option(quantity);
      alternatives.add(new Representation(Form.PARITY, opposite, exchange.forwards(quantity)));
    }
    if (alternatives.isEmpty()) {
      throw ContractTerms.noTransform();
    }
    sum.addOneOf(alternatives);
  }

  /** The logs of the amounts that change hands on exercise. */
  private record Exchange(List<LogLevel> received, List<LogLevel> delivered) {
    /** Sorts the parts of sign × (cash + Σ weight × price) by their signs. */
    static Exchange of(List<LogLevel.Part> prices, double cash, int sign) {
      Exchange exchange = new Exchange(new ArrayList<>(), new ArrayList<>());
      for (LogLevel.Part price : prices) {
        exchange.add(sign * price.weight(), LogLevel.price(price.asset(), price.date()));
      }
      exchange.add(sign * cash, LogLevel.ZERO);
      return exchange;
    }

    private void add(double amount, LogLevel unit) {
      if (amount != 0) {
        (amount > 0 ? received : delivered).add(unit.plus(Math.log(Math.abs(amount))));
      }
    }

    Exchange reversed() {
      return new Exchange(/* received= */ delivered, /* delivered= */ received);
    }

    List<PriceTerm> forwards(double quantity) {
      return Stream.concat(
              received.stream().map(level -> PriceTerm.forward(quantity, level)),
              delivered.stream().map(level -> PriceTerm.forward(-quantity, level)))
          .toList();
    }

    /** Returns the option, if just one amount is received. */
    PriceTerm option(double quantity) {
      LogLevel unit = received.get(0);
      // For one asset the gamma functions cancel to a plain put's transform, at any frequency.
      Kernel kernel =
          delivered.size() == 1 ? new RainbowKernel(-1, 1) : new BasketKernel(delivered.size());
      return PriceTerm.of(
          quantity, unit, delivered.stream().map(level -> level.minus(unit)).toList(), kernel);
    }
  }
}
