package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import dev.saltus.calibration.chain.ChainUnits.PriceUnit;
import dev.saltus.calibration.chain.ExpiryEvidence.Units;
import dev.saltus.calibration.chain.internal.cleaning.ForwardEstimator;
import dev.saltus.calibration.chain.internal.reading.ChainCalendar;
import dev.saltus.calibration.chain.internal.reading.OptionSymbol;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Finds the units of a file's strikes, prices, times and volatilities. Each usual choice is put to
 * the tests of its {@link ChainEvidence}. The file is read as written if that passes, and else in
 * the one other way that does.
 */
final class UnitCheck {
  private static final List<Double> STRIKE_SCALES = List.of(100.0, 1000.0);

  private final Listing listing;
  private final Table table;
  private final List<ListedQuote> quotes;
  private final ChainUnits given;
  private final OptionalDouble symbolScale;
  private final List<Message> warnings;
  private final ChainEvidence evidence;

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
    this.evidence = new ChainEvidence(listing, quotes, hints);
  }

  Converted convert() {
    Units units = units();
    double years =
        new TimeUnitCheck(listing, evidence, warnings).timesCountDays(units)
            ? 1 / ChainCalendar.DAYS_A_YEAR
            : 1;
    VolatilityUnitCheck volatilities =
        new VolatilityUnitCheck(listing, evidence, quotes, given.volatility(), warnings);
    double percent = listing.inVolatility() && volatilities.volatilitiesInPercent() ? 100 : 1;
    if (years == 1 && !listing.inVolatility()) {
      volatilities.compareVolatilities(units);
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
      double worth =
          Objects.requireNonNull(evidence.expiries().get(quote.expiry())).worth(units).orElse(0);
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
      if (units.price() == PriceUnit.UNDERLYING && evidence.listsForwards() && worth > 0) {
        forwards.put(expiry, worth);
      }
    }
    return new Converted(converted, evidence.spot(), forwards);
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
    if (written.price() == PriceUnit.UNDERLYING && !evidence.isConvertible(written)) {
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
        !evidence.hasParity() && !isLively(written) && others.stream().anyMatch(this::isLively);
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
    if (Math.abs(Math.log(evidence.discount(written).orElse(1))) > ForwardEstimator.ABSURD
        && !evidence.most(ExpiryEvidence::fitsParity, written)) {
      throw table.error(Message.of(objection(written), remedy));
    }
    if (!listing.inVolatility() && !evidence.most(ExpiryEvidence::fitsBounds, written)) {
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
    return Stream.concat(prices, strikes).filter(evidence::isConvertible);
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
    if (!evidence.most(ExpiryEvidence::fitsParity, units)) {
      return "put-call parity gives a discount factor of "
          + Checks.rounded(evidence.discount(units).orElseThrow())
          + ", so prices are not in the strike's unit";
    }
    if (!evidence.most(ExpiryEvidence::fitsSpot, units)) {
      return "its strikes are far from the underlying's price of "
          + Checks.rounded(evidence.median(ExpiryEvidence::underlying).orElseThrow());
    }
    if (!evidence.most(ExpiryEvidence::fitsBounds, units)) {
      return "many prices are far below the value of exercise, or above that of the underlying";
    }
    if (!listing.inVolatility() && !evidence.most(ExpiryEvidence::fitsSize, units)) {
      return "its prices are tiny beside that of the underlying";
    }
    return evidence.volatility(units).stream()
        .mapToObj(value -> "its prices imply a volatility of " + Checks.rounded(value))
        .findFirst()
        .orElse("its prices imply no volatility");
  }

  private boolean passes(Units units) {
    return evidence.most(ExpiryEvidence::fitsSpot, units)
        && (listing.inVolatility()
            || (evidence.most(ExpiryEvidence::fitsParity, units)
                && evidence.most(ExpiryEvidence::fitsBounds, units)));
  }

  /**
   * Returns whether prices have their usual size. Those of a calm underlying, or far out, may not.
   */
  private boolean isLively(Units units) {
    return evidence.volatility(units).orElse(1) >= ChainEvidence.LEAST_VOLATILITY
        && evidence.most(ExpiryEvidence::fitsSize, units);
  }

  private boolean matchesVolatilities(Units units) {
    double ratio = evidence.volatilityRatio(units).orElse(0);
    return ExpiryEvidence.isNear(ratio, ChainEvidence.SAME_UNITS)
        || (listing.presumedYears().isPresent()
            && ExpiryEvidence.isNear(
                ratio * ChainEvidence.DAYS_AS_YEARS, ChainEvidence.SAME_UNITS));
  }

  private boolean namesCoins() {
    return quotes.stream()
        .anyMatch(
            each ->
                each.symbol()
                    .filter(symbol -> symbol.spelling() == OptionSymbol.Spelling.COIN)
                    .isPresent());
  }
}
