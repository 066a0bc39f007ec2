package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import dev.saltus.calibration.chain.ChainUnits.PriceUnit;
import dev.saltus.calibration.chain.ChainUnits.VolatilityUnit;
import dev.saltus.calibration.chain.ExpiryEvidence.Units;
import dev.saltus.calibration.chain.internal.cleaning.ForwardEstimator;
import dev.saltus.calibration.chain.internal.reading.ChainCalendar;
import dev.saltus.calibration.chain.internal.reading.ChainTitles;
import dev.saltus.calibration.chain.internal.reading.OptionSymbol;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the units of a file's strikes, prices, times and volatilities. Each usual choice is put to
 * the tests of {@link ExpiryEvidence}. The file is read as written if that passes, and else in the
 * one other way that does.
 */
final class UnitCheck {
  private static final List<Double> STRIKE_SCALES = List.of(100.0, 1000.0);

  /** Within this factor, two volatilities are in the same units. */
  private static final double SAME_UNITS = 2;

  /** Parity's forward gives a vendor's volatility within this factor, beyond the first week. */
  private static final double SAME_VOLATILITY = 1.25;

  private static final double WEEK = 7 / ChainCalendar.DAYS_A_YEAR;

  /**
   * Times are calendar days if that gives the file's volatilities this well; trading days miss by
   * 1.2.
   */
  private static final double SAME_DAY_COUNT = 1.1;

  /** Days that are read as years make volatilities so many times too small. */
  private static final double DAYS_AS_YEARS = Math.sqrt(ChainCalendar.DAYS_A_YEAR);

  /** Only rates and pegged currencies move less than this in a year. */
  private static final double LEAST_VOLATILITY = 0.025;

  /** A volatility below this is rare, and together with times beyond a few years unheard of. */
  private static final double LOW_VOLATILITY = 0.08;

  /** Times beyond this may not be years if they are whole, and beyond the next in any case. */
  private static final double FEW_YEARS = 5;

  private static final double MANY_YEARS = 12;

  /** Days that are read as years bring any rate below this. */
  private static final double NO_RATE = ForwardEstimator.HIGHEST_RATE / ChainCalendar.DAYS_A_YEAR;

  /** Parity's noise does not take a discount factor this far below 1. */
  private static final double CLEAR_DISCOUNT = 0.005;

  /** Expiries on different days lie at least so many days apart, whatever their hours. */
  private static final double NEXT_DAY = 0.7;

  /** Times in days whose gaps are whole to within this expire at the same hour. */
  private static final double SAME_HOUR = 0.002;

  /** Volatilities that are usually above this are in percent. */
  private static final double SURELY_PERCENT = 5;

  /** Above this they may be a calm currency's in percent, or a wild share's as fractions. */
  private static final double PERHAPS_PERCENT = 2;

  /**
   * Prices of the underlying are forwards if they differ by this share between expiries, or more
   * than within them.
   */
  private static final double SAME_SPOT = 1e-3;

  private final Listing listing;
  private final Table table;
  private final List<ListedQuote> quotes;
  private final ChainUnits given;
  private final OptionalDouble symbolScale;
  private final List<Message> warnings;
  private final OptionalDouble spot;
  private final boolean listsForwards;
  private final Map<Expiry, ExpiryEvidence> expiries = new LinkedHashMap<>();
  private final double statedFactor;

  /**
   * Quotes in the currency of the underlying, in years, and in fractions.
   *
   * @param spot the file's
   * @param forwards as {@link OptionChain#conversionForwards}
   */
  record Converted(List<Quote> quotes, OptionalDouble spot, Map<Expiry, Double> forwards) {}

  /**
   * Takes the scale of the strikes if symbols show it; sentences on what is settled go to {@code
   * warnings}.
   */
  UnitCheck(
      Listing listing,
      List<ListedQuote> quotes,
      ChainHints hints,
      OptionalDouble symbolScale,
      List<Message> warnings) {
    this.listing = listing;
    this.table = listing.table();
    this.quotes = quotes;
    this.given = hints.units();
    this.symbolScale = symbolScale;
    this.warnings = warnings;
    Map<Expiry, List<ListedQuote>> byExpiry =
        quotes.stream()
            .sorted(Comparator.comparingDouble(each -> each.quote().expiry().time()))
            .collect(
                Collectors.groupingBy(
                    each -> each.quote().expiry(), LinkedHashMap::new, Collectors.toList()));
    double[] listed =
        byExpiry.values().stream().flatMapToDouble(each -> underlying(each).stream()).toArray();
    this.spot = listed.length > 0 ? OptionalDouble.of(listed[0]) : ChainTitles.spot(table);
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
                || (stated > PERHAPS_PERCENT && given.volatility() == VolatilityUnit.PERCENT)
            ? 0.01
            : 1;
  }

  Converted convert() {
    Units units = units();
    double years = timesCountDays(units) ? 1 / ChainCalendar.DAYS_A_YEAR : 1;
    double percent = listing.inVolatility() && volatilitiesInPercent() ? 100 : 1;
    if (years == 1 && !listing.inVolatility()) {
      compareVolatilities(units);
    }
    List<Quote> converted = new ArrayList<>();
    Map<Expiry, Double> forwards = new HashMap<>();
    for (ListedQuote each : quotes) {
      Quote quote = each.quote();
      boolean counted = listing.date().isEmpty() || quote.expiry().date().isEmpty();
      Expiry expiry =
          counted
              ? new Expiry(quote.expiry().time() * years, quote.expiry().date())
              : quote.expiry();
      // An expiry whose prices nothing converts has no forward either, and is dropped for that.
      double worth = Objects.requireNonNull(expiries.get(quote.expiry())).worth(units).orElse(0);
      double divisor = each.percentSign() ? 1 : percent;
      double strike = quote.strike() / units.strikeScale();
      if (!(strike > 0)
          || !Double.isFinite(strike + (Math.abs(quote.bid()) + Math.abs(quote.ask())) * worth)) {
        throw table.error(each.row(), "its numbers are too large or too small to convert");
      }
      converted.add(
          new Quote(
              quote.root(),
              expiry,
              quote.type(),
              strike,
              quote.bid() * worth / divisor,
              quote.ask() * worth / divisor));
      if (units.price() == PriceUnit.UNDERLYING && listsForwards && worth > 0) {
        forwards.put(expiry, worth);
      }
    }
    return new Converted(converted, spot, forwards);
  }

  private Units units() {
    Double givenScale = given.strikeScale();
    Units written =
        new Units(
            givenScale != null ? givenScale : symbolScale.orElse(1),
            listing.inVolatility()
                ? PriceUnit.CURRENCY
                : Objects.requireNonNullElse(given.price(), PriceUnit.CURRENCY));
    if (givenScale == null && written.strikeScale() != 1) {
      warnings.add(
          Message.of(
              table.name()
                  + ": its strikes are "
                  + Checks.text(written.strikeScale())
                  + " times those of its symbols, and were divided by that."));
    }
    if (written.price() == PriceUnit.UNDERLYING && !isConvertible(written)) {
      throw table.error(
          Message.of(
              "its prices are in units of the underlying, whose price it does not give; give ",
              Hint.SPOT));
    }
    List<Units> others = alternatives(written).filter(this::passes).toList();
    List<Units> confirmed = others.stream().filter(this::matchesVolatilities).toList();
    boolean passes = passes(written);
    if (passes && matchesVolatilities(written)) {
      return written;
    }
    if (confirmed.size() == 1) {
      return settled(written, confirmed.get(0));
    }
    boolean lifeless =
        !hasParity() && !isLively(written) && others.stream().anyMatch(this::isLively);
    if (passes && !lifeless) {
      return written;
    }
    Units coins = new Units(written.strikeScale(), PriceUnit.UNDERLYING);
    if (others.contains(coins) && namesCoins()) {
      return settled(written, coins);
    }
    if (others.size() == 1 && !passes) {
      return settled(written, others.get(0));
    }
    if (!others.isEmpty()) {
      Stream<Units> choices =
          passes ? Stream.concat(others.stream(), Stream.of(written)) : others.stream();
      throw table.error(
          Message.of(
              objection(written) + "; give ",
              choices
                  .map(choice -> flag(written, choice))
                  .reduce((first, second) -> Message.of(first, " or ", second))
                  .orElseThrow()));
    }
    return unsettled(written);
  }

  /**
   * No units pass every test. A wrong spot or a few bad quotes may be why, but not for an absurd
   * slope.
   */
  private Units unsettled(Units written) {
    List<Hint> open = new ArrayList<>();
    if (given.price() == null && !listing.inVolatility()) {
      open.add(Hint.PRICE_UNIT);
    }
    if (given.strikeScale() == null) {
      open.add(Hint.STRIKE_SCALE);
    }
    Message remedy =
        open.stream()
            .map(Message::of)
            .reduce((first, second) -> Message.of(first, " or ", second))
            .map(flags -> Message.of("; if its units are the cause, give ", flags))
            .orElseGet(Message::of);
    if (Math.abs(Math.log(discount(written).orElse(1))) > ForwardEstimator.ABSURD
        && !most(ExpiryEvidence::fitsParity, written)) {
      throw table.error(Message.of(objection(written), remedy));
    }
    if (!listing.inVolatility() && !most(ExpiryEvidence::fitsBounds, written)) {
      warnings.add(Message.of(table.name() + ": " + objection(written), remedy, "."));
    }
    return written;
  }

  private Stream<Units> alternatives(Units written) {
    Stream<Units> prices =
        given.price() != null || listing.inVolatility()
            ? Stream.empty()
            : Stream.of(PriceUnit.UNDERLYING, PriceUnit.CENTS)
                .map(price -> new Units(written.strikeScale(), price));
    Stream<Units> strikes =
        given.strikeScale() != null || symbolScale.isPresent()
            ? Stream.empty()
            : STRIKE_SCALES.stream().map(scale -> new Units(scale, written.price()));
    return Stream.concat(prices, strikes).filter(this::isConvertible);
  }

  private Units settled(Units written, Units units) {
    String reading =
        units.price() == written.price()
            ? "its strikes were divided by " + Checks.text(units.strikeScale())
            : "its prices were read in "
                + (units.price() == PriceUnit.CENTS ? "cents" : "units of the underlying");
    warnings.add(
        Message.of(
            table.name() + ": " + reading + ", since as written " + objection(written) + "; ",
            units.price() == written.price() ? Hint.STRIKE_SCALE : Hint.PRICE_UNIT,
            " overrides that."));
    return units;
  }

  private static Message flag(Units written, Units choice) {
    return choice.strikeScale() != written.strikeScale()
        ? Message.of(Hint.STRIKE_SCALE, " " + Checks.text(choice.strikeScale()))
        : Message.of(Hint.PRICE_UNIT, " " + choice.price().name().toLowerCase(Locale.ROOT));
  }

  /** Returns the first thing that speaks against some units. */
  private String objection(Units units) {
    if (!most(ExpiryEvidence::fitsParity, units)) {
      return "put-call parity gives a discount factor of "
          + Checks.rounded(discount(units).orElseThrow())
          + ", so prices are not in the strike's unit";
    }
    if (!most(ExpiryEvidence::fitsSpot, units)) {
      return "its strikes are far from the underlying's price of "
          + Checks.rounded(median(ExpiryEvidence::underlying).orElseThrow());
    }
    if (!most(ExpiryEvidence::fitsBounds, units)) {
      return "many prices are far below the value of exercise, or above that of the underlying";
    }
    if (!listing.inVolatility() && !most(ExpiryEvidence::fitsSize, units)) {
      return "its prices are tiny beside that of the underlying";
    }
    return volatility(units).stream()
        .mapToObj(value -> "its prices imply a volatility of " + Checks.rounded(value))
        .findFirst()
        .orElse("its prices imply no volatility");
  }

  private boolean passes(Units units) {
    return most(ExpiryEvidence::fitsSpot, units)
        && (listing.inVolatility()
            || (most(ExpiryEvidence::fitsParity, units)
                && most(ExpiryEvidence::fitsBounds, units)));
  }

  /**
   * Returns whether prices have their usual size. Those of a calm underlying, or far out, may not.
   */
  private boolean isLively(Units units) {
    return volatility(units).orElse(1) >= LEAST_VOLATILITY && most(ExpiryEvidence::fitsSize, units);
  }

  private boolean matchesVolatilities(Units units) {
    double ratio = volatilityRatio(units).orElse(0);
    return ExpiryEvidence.isNear(ratio, SAME_UNITS)
        || (listing.presumedYears().isPresent()
            && ExpiryEvidence.isNear(ratio * DAYS_AS_YEARS, SAME_UNITS));
  }

  /**
   * Nothing but the file's own volatilities can show that times are days, and not weeks or months.
   */
  private boolean timesCountDays(Units units) {
    if (listing.presumedYears().isEmpty()) {
      return false;
    }
    Column column = listing.presumedYears().get();
    double ratio = volatilityRatio(units).orElse(0);
    if (ExpiryEvidence.isNear(ratio * DAYS_AS_YEARS, SAME_DAY_COUNT)) {
      warnings.add(
          Message.of(
              table.name()
                  + ": its column "
                  + column.label()
                  + " was read in days, as only those give its own implied volatilities."));
      return true;
    }
    double[] times = expiries.keySet().stream().mapToDouble(Expiry::time).toArray();
    double longest = times[times.length - 1];
    boolean whole = Arrays.stream(times).allMatch(time -> time == Math.rint(time));
    double volatility = volatility(units).orElse(1);
    boolean vouched = column.key().contains("year") || ExpiryEvidence.isNear(ratio, SAME_UNITS);
    Message choice =
        Message.of(Hint.CHAIN_COLUMNS, " days=NAME or ", Hint.CHAIN_COLUMNS, " years=NAME");
    String doubt =
        "its column "
            + column.label()
            + " may not count years, but days: it runs to "
            + Checks.rounded(longest)
            + (volatility < LOW_VOLATILITY
                ? ", and in years the prices imply a volatility of only "
                    + Checks.rounded(volatility)
                : "")
            + "; give ";
    if (longest > ChainCalendar.MAX_YEARS
        || (!vouched && ((whole && longest > FEW_YEARS) || !mayBeYears(times, units)))) {
      throw table.error(Message.of(doubt, choice));
    }
    if (!vouched
        && (volatility < (longest > 1 ? LOW_VOLATILITY : 2 * LEAST_VOLATILITY)
            || longest > (volatility(units).isEmpty() ? FEW_YEARS : MANY_YEARS))) {
      warnings.add(Message.of(table.name() + ": " + doubt, choice, "."));
    }
    return false;
  }

  /** Returns whether some market, if only a calm or a long one, has these rising times as years. */
  private boolean mayBeYears(double[] times, Units units) {
    double shortest = times[0];
    double longest = times[times.length - 1];
    double volatility = volatility(units).orElse(1);
    double[] gaps =
        IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]).toArray();
    if (live().anyMatch(expiry -> expiry.discount(units).orElse(1) < 1 - CLEAR_DISCOUNT)
        && rate(units).orElse(0) >= NO_RATE) {
      return true;
    }
    if (longest > FEW_YEARS) {
      boolean likeDays =
          shortest > FEW_YEARS
              || Arrays.stream(gaps).allMatch(gap -> Math.abs(gap - Math.rint(gap)) < SAME_HOUR);
      return volatility >= LOW_VOLATILITY && (longest <= MANY_YEARS || !likeDays);
    }
    if (longest < 1 || Arrays.stream(gaps).anyMatch(gap -> gap < NEXT_DAY)) {
      return true;
    }
    return volatility
        >= (shortest > 1 && rate(units).orElse(1) < NO_RATE ? LOW_VOLATILITY : LEAST_VOLATILITY);
  }

  /** Returns the size of parity's usual rate, if times are years. */
  private OptionalDouble rate(Units units) {
    return median(
        expiry ->
            expiry.discount(units).stream()
                .map(discount -> Math.abs(Math.log(discount)) / expiry.expiry().time())
                .findFirst());
  }

  private boolean volatilitiesInPercent() {
    if (given.volatility() != null) {
      return given.volatility() == VolatilityUnit.PERCENT;
    }
    double usual =
        ExpiryEvidence.median(
                quotes.stream()
                    .filter(each -> !each.percentSign())
                    .mapToDouble(each -> each.quote().bid())
                    .filter(value -> value > 0))
            .orElse(0);
    String finding = "its volatilities are about " + Checks.rounded(usual);
    boolean headed =
        listing.fittedVolatilities().filter(column -> column.name().contains("%")).isPresent();
    boolean percent = usual > SURELY_PERCENT || (headed && usual > 1);
    if (percent) {
      warnings.add(
          Message.of(
              table.name() + ": " + finding + ", and were read as percentages; ",
              Hint.VOLATILITY_UNIT,
              " overrides that."));
    } else if (usual > PERHAPS_PERCENT) {
      if (listing.fittedVolatilities().isEmpty()) {
        throw table.error(
            Message.of(
                finding + ", which may be fractions or percentages; give ",
                Hint.VOLATILITY_UNIT,
                " fraction or ",
                Hint.VOLATILITY_UNIT,
                " percent"));
      }
      warnings.add(
          Message.of(
              table.name()
                  + ": "
                  + finding
                  + ", and were read as fractions, that is "
                  + Checks.rounded(100 * usual)
                  + "%; if they are percentages, give ",
              Hint.VOLATILITY_UNIT,
              " percent."));
    }
    return percent;
  }

  /** Warns of a disagreement that no unit explains, such as a wrong date gives. */
  private void compareVolatilities(Units units) {
    OptionalDouble close =
        median(
            expiry ->
                expiry.hasParity() && expiry.expiry().time() >= WEEK
                    ? expiry.volatilityRatio(units, statedFactor)
                    : OptionalDouble.empty());
    double ratio = close.orElse(volatilityRatio(units).orElse(1));
    double tolerance = close.isPresent() ? SAME_VOLATILITY : SAME_UNITS;
    // Volatilities too low to be known for percentages by their size agree after all.
    if (!ExpiryEvidence.isNear(ratio, tolerance)
        && !ExpiryEvidence.isNear(100 * ratio, tolerance)) {
      warnings.add(
          Message.of(
              table.name()
                  + ": near the money, its prices imply "
                  + Checks.rounded(ratio)
                  + " times the volatilities that it lists. The prices are used; check the date of the quotes and the expiries."));
    }
  }

  private boolean namesCoins() {
    return quotes.stream()
        .anyMatch(
            each ->
                each.symbol()
                    .filter(symbol -> symbol.spelling() == OptionSymbol.Spelling.COIN)
                    .isPresent());
  }

  private boolean isConvertible(Units units) {
    return median(expiry -> expiry.worth(units)).isPresent();
  }

  private boolean hasParity() {
    return live().anyMatch(ExpiryEvidence::hasParity);
  }

  private OptionalDouble discount(Units units) {
    return median(expiry -> expiry.discount(units));
  }

  private OptionalDouble volatility(Units units) {
    return listing.inVolatility()
        ? OptionalDouble.empty()
        : median(expiry -> expiry.volatility(units));
  }

  private OptionalDouble volatilityRatio(Units units) {
    return listing.inVolatility()
        ? OptionalDouble.empty()
        : median(expiry -> expiry.volatilityRatio(units, statedFactor));
  }

  /** Returns whether at least half of the expiries that can take a test pass it. */
  private boolean most(BiFunction<ExpiryEvidence, Units, Optional<Boolean>> test, Units units) {
    return live()
            .flatMap(expiry -> test.apply(expiry, units).stream())
            .mapToInt(passed -> passed ? 1 : -1)
            .sum()
        >= 0;
  }

  private OptionalDouble median(Function<ExpiryEvidence, OptionalDouble> value) {
    return ExpiryEvidence.median(live().flatMapToDouble(expiry -> value.apply(expiry).stream()));
  }

  private Stream<ExpiryEvidence> live() {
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
