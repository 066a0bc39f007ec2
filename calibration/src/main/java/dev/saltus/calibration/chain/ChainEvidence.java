package dev.saltus.calibration.chain;

import dev.saltus.calibration.chain.ChainUnits.VolatilityUnit;
import dev.saltus.calibration.chain.ExpiryEvidence.Units;
import dev.saltus.calibration.chain.internal.reading.ChainCalendar;
import dev.saltus.calibration.chain.internal.reading.ChainTitles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What the expiries of a file say together about a choice of units: the usual value of each {@link
 * ExpiryEvidence}.
 */
final class ChainEvidence {
  /** Within this factor, two volatilities are in the same units. */
  static final double SAME_UNITS = 2;

  /** Days that are read as years make volatilities so many times too small. */
  static final double DAYS_AS_YEARS = Math.sqrt(ChainCalendar.DAYS_A_YEAR);

  /** Only rates and pegged currencies move less than this in a year. */
  static final double LEAST_VOLATILITY = 0.025;

  /** Volatilities that are usually above this are in percent. */
  static final double SURELY_PERCENT = 5;

  /** Above this they may be a calm currency's in percent, or a wild share's as fractions. */
  static final double PERHAPS_PERCENT = 2;

  /**
   * Prices of the underlying are forwards if they differ by this share between expiries, or more
   * than within them.
   */
  private static final double SAME_SPOT = 1e-3;

  private final Listing listing;
  private final OptionalDouble spot;
  private final boolean listsForwards;
  private final Map<Expiry, ExpiryEvidence> expiries = new LinkedHashMap<>();
  private final double statedFactor;

  ChainEvidence(Listing listing, List<ListedQuote> quotes, ChainHints hints) {
    this.listing = listing;
    Map<Expiry, List<ListedQuote>> byExpiry =
        quotes.stream()
            .sorted(Comparator.comparingDouble(each -> each.quote().expiry().time()))
            .collect(
                Collectors.groupingBy(
                    each -> each.quote().expiry(), LinkedHashMap::new, Collectors.toList()));
    double[] listed =
        byExpiry.values().stream().flatMapToDouble(each -> underlying(each).stream()).toArray();
    this.spot =
        listed.length > 0 ? OptionalDouble.of(listed[0]) : ChainTitles.spot(listing.table());
    double within =
        byExpiry.values().stream()
            .mapToDouble(
                each -> width(each.stream().flatMapToDouble(quote -> quote.underlying().stream())))
            .max()
            .orElse(0);
    boolean varies = width(Arrays.stream(listed)) > Math.min(within, SAME_SPOT);
    Double givenSpot = hints.carry().spot();
    Double givenForward = hints.carry().forward();
    OptionalDouble known = givenSpot != null ? OptionalDouble.of(givenSpot) : spot;
    OptionalDouble level =
        known.isEmpty() && givenForward != null ? OptionalDouble.of(givenForward) : known;
    this.listsForwards = varies || known.isEmpty();
    byExpiry.forEach(
        (expiry, each) ->
            expiries.put(
                expiry,
                new ExpiryEvidence(
                    each,
                    varies && underlying(each).isPresent() ? underlying(each) : level,
                    listing.inVolatility())));
    double stated =
        ExpiryEvidence.median(
                quotes.stream()
                    .flatMapToDouble(each -> each.volatility().stream())
                    .filter(value -> value > 0))
            .orElse(0);
    this.statedFactor =
        stated > SURELY_PERCENT
                || (stated > PERHAPS_PERCENT
                    && hints.units().volatility() == VolatilityUnit.PERCENT)
            ? 0.01
            : 1;
  }

  /** Returns the file's own spot. */
  OptionalDouble spot() {
    return spot;
  }

  /** Returns whether its prices of the underlying are each expiry's forward. */
  boolean listsForwards() {
    return listsForwards;
  }

  Map<Expiry, ExpiryEvidence> expiries() {
    return expiries;
  }

  /** Returns what turns the volatilities that it lists into fractions. */
  double statedFactor() {
    return statedFactor;
  }

  boolean isConvertible(Units units) {
    return median(expiry -> expiry.worth(units)).isPresent();
  }

  boolean hasParity() {
    return live().anyMatch(ExpiryEvidence::hasParity);
  }

  OptionalDouble discount(Units units) {
    return median(expiry -> expiry.discount(units));
  }

  OptionalDouble volatility(Units units) {
    return listing.inVolatility()
        ? OptionalDouble.empty()
        : median(expiry -> expiry.volatility(units));
  }

  OptionalDouble volatilityRatio(Units units) {
    return listing.inVolatility()
        ? OptionalDouble.empty()
        : median(expiry -> expiry.volatilityRatio(units, statedFactor));
  }

  /** Returns whether at least half of the expiries that can take a test pass it. */
  boolean most(BiFunction<ExpiryEvidence, Units, Optional<Boolean>> test, Units units) {
    return live()
            .flatMap(expiry -> test.apply(expiry, units).stream())
            .mapToInt(passed -> passed ? 1 : -1)
            .sum()
        >= 0;
  }

  OptionalDouble median(Function<ExpiryEvidence, OptionalDouble> value) {
    return ExpiryEvidence.median(live().flatMapToDouble(expiry -> value.apply(expiry).stream()));
  }

  Stream<ExpiryEvidence> live() {
    return expiries.values().stream().filter(each -> each.expiry().time() > 0);
  }

  private static double width(DoubleStream prices) {
    DoubleSummaryStatistics range = prices.summaryStatistics();
    return range.getCount() == 0 ? 0 : range.getMax() / range.getMin() - 1;
  }

  private static OptionalDouble underlying(List<ListedQuote> quotes) {
    return ExpiryEvidence.median(
        quotes.stream()
            .flatMapToDouble(each -> each.underlying().stream())
            .filter(Double::isFinite));
  }
}
