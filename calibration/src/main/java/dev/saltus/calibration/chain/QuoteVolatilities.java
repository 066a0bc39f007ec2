package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.chain.internal.cleaning.AmericanPricer;
import dev.saltus.calibration.chain.internal.cleaning.ForwardEstimator.Terms;
import dev.saltus.calibration.chain.internal.cleaning.StrikeArbitrage;
import dev.saltus.numerics.Black;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Restates the quotes of one expiry as Black's volatilities of European options.
 *
 * @param american the pricer of the premium for early exercise, if the prices hold one
 */
record QuoteVolatilities(OptionChain chain, Terms terms, Optional<AmericanPricer> american) {

  /** An American option is judged against the spot, so that it would not be exercised today. */
  boolean isOutOfTheMoney(Quote quote) {
    double money = american.map(AmericanPricer::spot).orElse(terms.forward());
    return (quote.strike() >= money) == (quote.type() == OptionType.CALL);
  }

  /** Returns whether a quote is bid no more than exercise pays, and so shows no volatility. */
  boolean isAtExercise(Quote quote) {
    return american
        .filter(pricer -> quote.bid() <= quote.type().sign() * (pricer.spot() - quote.strike()))
        .isPresent();
  }

  /**
   * Returns a quote's volatilities, if its mid has one. Bid and ask lose the premium of the mid.
   */
  Optional<Slice.Point> point(Quote quote) {
    Optional<Double> premium =
        american.isEmpty()
            ? Optional.of(0.0)
            : american
                .get()
                .implied(quote.type(), quote.strike(), quote.mid())
                .map(AmericanPricer.Implied::premium);
    return premium
        .map(
            removed ->
                new Slice.Point(
                    quote.strike(),
                    volatility(quote, quote.bid() - removed).orElse(0),
                    volatility(quote, quote.mid() - removed).orElse(0),
                    volatility(quote, quote.ask() - removed).orElse(Double.POSITIVE_INFINITY)))
        .filter(point -> point.mid() > 0);
  }

  /** Returns a quote as the search for arbitrage needs it. */
  StrikeArbitrage.Band band(Quote quote, Slice.Point point) {
    double spread =
        chain.inVolatility()
            ? quote.spread()
                * Black.vega(terms.forward(), quote.strike(), point.mid(), quote.expiry().time())
            : undiscounted(quote, quote.spread());
    return new StrikeArbitrage.Band(quote.strike(), point.mid(), spread);
  }

  private OptionalDouble volatility(Quote quote, double price) {
    if (chain.inVolatility()) {
      return OptionalDouble.of(price);
    }
    double undiscounted = undiscounted(quote, price);
    return Double.isFinite(undiscounted)
        ? Black.impliedVolatility(
            quote.type(), terms.forward(), quote.strike(), quote.expiry().time(), undiscounted)
        : OptionalDouble.empty();
  }

  private double undiscounted(Quote quote, double price) {
    Double converted = chain.conversionForwards().get(quote.expiry());
    return converted == null ? price / terms.discount() : price / converted * terms.forward();
  }
}
