package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.chain.ChainUnits.PriceUnit;
import dev.saltus.calibration.chain.internal.cleaning.ForwardEstimator;
import dev.saltus.calibration.chain.internal.cleaning.PutCallParity;
import dev.saltus.numerics.Black;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What the quotes of one expiry say for or against a choice of {@link Units}. Units differ by large
 * factors, so each test is loose: stale quotes, early exercise and an unknown carry all pass it. A
 * test gives nothing where the file lacks what it needs.
 */
final class ExpiryEvidence {
  /** The middle strike lies within this factor of the underlying's price. */
  private static final double NEAR_SPOT = 5;

  /** Parity's slope lies within this factor of the discount factor of a credible rate. */
  private static final double SLOPE_SLACK = 1.25;

  /** No credible rate discounts below this, even over a time that was read in the wrong unit. */
  private static final double LEAST_DISCOUNT = 0.05;

  /** An option this far in the money, as a share of the underlying, is surely so. */
  private static final double SURELY_IN_THE_MONEY = 0.05;

  /** A price may miss its bounds by this factor before it counts against the units. */
  private static final double BOUND_SLACK = 4;

  /** One quote in so many may be wrong in any units. */
  private static final int STRAY = 10;

  /** So many quotes nearest the forward give the volatility at the money. */
  private static final int NEAREST = 4;

  /** An implied volatility below this is a vendor's filler. */
  private static final double FILLER = 0.002;

  private final Expiry expiry;
  private final List<ListedQuote> listed;
  private final List<Quote> quotes;
  private final OptionalDouble underlying;
  private final OptionalDouble slope;
  private final OptionalDouble root;

  /** A way to read a file: what its strikes were multiplied by, and the unit of its prices. */
  record Units(double strikeScale, PriceUnit price) {}

  /** Takes the quotes of one expiry, and the underlying's price if anything gives it. */
  ExpiryEvidence(List<ListedQuote> all, OptionalDouble underlying, boolean inVolatility) {
    this.expiry = all.get(0).quote().expiry();
    this.listed = all.stream().filter(each -> each.quote().isTwoSided()).toList();
    this.quotes = listed.stream().map(ListedQuote::quote).toList();
    this.underlying = underlying;
    PutCallParity parity = QuotePairs.parity(expiry, inVolatility ? List.of() : quotes);
    this.slope = positive(parity.discount().orElse(0));
    // Where the line crosses zero does not depend on the unit of the prices.
    this.root = positive(slope.isPresent() ? parity.forward(slope.getAsDouble()) : 0);
  }

  Expiry expiry() {
    return expiry;
  }

  OptionalDouble underlying() {
    return underlying;
  }

  boolean hasParity() {
    return root.isPresent();
  }

  /** Returns the worth of a price of 1 in the currency of the strikes. */
  OptionalDouble worth(Units units) {
    return switch (units.price()) {
      case CURRENCY -> OptionalDouble.of(1);
      case CENTS -> OptionalDouble.of(0.01);
      case UNDERLYING -> underlying.isPresent() ? underlying : forward(units);
    };
  }

  /** Returns the discount factor that parity gives. */
  OptionalDouble discount(Units units) {
    return positive(slope.orElse(0) * units.strikeScale() * worth(units).orElse(0));
  }

  Optional<Boolean> fitsParity(Units units) {
    double low = Math.max(LEAST_DISCOUNT, Math.exp(-ForwardEstimator.HIGHEST_RATE * expiry.time()));
    return discount(units).stream()
        .mapToObj(discount -> discount > low / SLOPE_SLACK && discount < SLOPE_SLACK)
        .findFirst();
  }

  Optional<Boolean> fitsSpot(Units units) {
    OptionalDouble middle =
        root.isPresent() ? root : median(quotes.stream().mapToDouble(Quote::strike));
    return underlying.isEmpty() || middle.isEmpty()
        ? Optional.empty()
        : Optional.of(
            isNear(
                middle.getAsDouble() / units.strikeScale() / underlying.getAsDouble(), NEAR_SPOT));
  }

  /** An option is worth more than its exercise, and less than what it delivers. */
  Optional<Boolean> fitsBounds(Units units) {
    double forward = forward(units).orElse(0);
    double worth = worth(units).orElse(0);
    if (forward == 0 || quotes.isEmpty()) {
      return Optional.empty();
    }
    double sure =
        forward
            * (SURELY_IN_THE_MONEY
                + (hasParity() ? 0 : Math.min(1, expiry.time()) * SURELY_IN_THE_MONEY));
    long beyond =
        quotes.stream()
            .filter(
                quote -> {
                  double strike = quote.strike() / units.strikeScale();
                  double intrinsic = quote.type().sign() * (forward - strike);
                  double price = quote.mid() * worth;
                  return price > SLOPE_SLACK * (quote.type() == OptionType.CALL ? forward : strike)
                      || (intrinsic > sure && BOUND_SLACK * price < intrinsic);
                })
            .count();
    return Optional.of(STRAY * beyond <= quotes.size());
  }

  /** The dearest option is worth something beside the underlying. */
  Optional<Boolean> fitsSize(Units units) {
    return forward(units).stream()
        .mapToObj(
            forward ->
                quotes.stream()
                    .anyMatch(
                        quote ->
                            quote.mid() * worth(units).orElse(0)
                                >= QuoteFilter.LEAST_DEAREST * forward))
        .findFirst();
  }

  /** Returns the implied volatility near the money. */
  OptionalDouble volatility(Units units) {
    return median(
        nearTheMoney(units).flatMapToDouble(each -> implied(each.quote(), units).stream()));
  }

  /** Returns the ratio of that to the file's own, whose numbers are multiplied by a factor. */
  OptionalDouble volatilityRatio(Units units, double factor) {
    return median(
        nearTheMoney(units)
            .filter(each -> factor * each.volatility().orElse(0) > FILLER)
            .flatMapToDouble(
                each ->
                    implied(each.quote(), units).stream()
                        .map(implied -> implied / (factor * each.volatility().orElseThrow()))));
  }

  private Stream<ListedQuote> nearTheMoney(Units units) {
    double forward = forward(units).orElse(0) * units.strikeScale();
    return listed.stream()
        .filter(
            each ->
                !hasParity() || each.quote().type().sign() * (each.quote().strike() - forward) >= 0)
        .sorted(
            Comparator.comparingDouble(
                    (ListedQuote each) -> Math.abs(each.quote().strike() - forward))
                .thenComparingDouble(each -> each.quote().strike())
                .thenComparingDouble(each -> each.quote().mid()))
        .limit(NEAREST);
  }

  private OptionalDouble implied(Quote quote, Units units) {
    double discount = fitsParity(units).orElse(false) ? discount(units).orElseThrow() : 1;
    OptionalDouble price = positive(quote.mid() * worth(units).orElse(0) / discount);
    OptionalDouble strike = positive(quote.strike() / units.strikeScale());
    OptionalDouble forward = forward(units);
    return price.isEmpty() || strike.isEmpty() || forward.isEmpty() || expiry.time() <= 0
        ? OptionalDouble.empty()
        : positive(
            Black.impliedVolatility(
                    quote.type(),
                    forward.getAsDouble(),
                    strike.getAsDouble(),
                    expiry.time(),
                    price.getAsDouble())
                .orElse(0));
  }

  private OptionalDouble forward(Units units) {
    return root.isPresent() ? positive(root.getAsDouble() / units.strikeScale()) : underlying;
  }

  static boolean isNear(double ratio, double factor) {
    return ratio <= factor && ratio >= 1 / factor;
  }

  /** Returns the middle value; of an even number, the lower of the two. */
  static OptionalDouble median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(sorted[(sorted.length - 1) / 2]);
  }

  private static OptionalDouble positive(double value) {
    return value > 0 && Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
