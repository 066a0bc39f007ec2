package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.chain.internal.reading.OptionSymbol;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares what was read with all else that the file says: first each quote with its symbol, then
 * the types with the prices, the units, in {@link UnitCheck}, and last the exercise, in {@link
 * StyleCheck}. A disagreement is settled with a warning where the evidence is clear, and is refused
 * where it is not.
 */
final class ReadingCheck {
  /** Symbols cut strikes to three decimals, and some columns round them to two. */
  private static final double SAME_STRIKE = 1e-3;

  /** Until about then, listed options expired on the Saturday after their last day of trading. */
  private static final LocalDate LAST_SATURDAY = LocalDate.of(2015, 12, 31);

  private final Listing listing;
  private final Table table;
  private final ChainHints hints;
  private final List<Message> warnings;
  private final Map<DropReason, Integer> dropped = new EnumMap<>(DropReason.class);
  private List<ListedQuote> quotes;

  ReadingCheck(Listing listing, ChainHints hints) {
    this.listing = listing;
    this.table = listing.table();
    this.hints = hints;
    this.warnings = new ArrayList<>(listing.warnings());
    this.quotes = listing.quotes();
    dropped.putAll(listing.dropped());
  }

  OptionChain chain() {
    OptionalDouble strikeScale = checkStrikes();
    checkAgainstSymbols(ChainField.TYPE, (quote, symbol) -> quote.type() != symbol.type());
    checkExpiries();
    if (!listing.inVolatility()) {
      checkTypes();
    }
    UnitCheck.Converted converted =
        new UnitCheck(listing, quotes, hints, strikeScale, warnings).convert();
    Double givenSpot = hints.carry().spot();
    boolean american =
        StyleCheck.isAmerican(
            listing.style(),
            listing.inVolatility() || !converted.forwards().isEmpty()
                ? List.of()
                : converted.quotes(),
            givenSpot == null ? converted.spot() : OptionalDouble.of(givenSpot),
            warnings);
    return new OptionChain(
        table.name(),
        new NumberedQuotes(
            converted.quotes(), quotes.stream().map(each -> each.row().line()).toList()),
        listing.inVolatility(),
        listing.date(),
        converted.spot(),
        american,
        dropped,
        new Warnings(warnings),
        converted.forwards());
  }

  /** Returns the power of ten by which most strikes differ from those of their symbols. */
  private OptionalDouble checkStrikes() {
    double[] ratios =
        quotes.stream()
            .flatMapToDouble(
                each ->
                    each.symbol().filter(ReadingCheck::givesStrike).stream()
                        .mapToDouble(symbol -> each.quote().strike() / symbol.strike()))
            .toArray();
    double usual = ExpiryEvidence.median(Arrays.stream(ratios)).orElse(1);
    double power = Math.pow(10, Math.rint(Math.log10(usual)));
    boolean scaled = Math.abs(usual / power - 1) <= SAME_STRIKE;
    double scale = scaled ? power : 1;
    checkAgainstSymbols(
        ChainField.STRIKE,
        (quote, symbol) ->
            givesStrike(symbol)
                && Math.abs(quote.strike() / scale / symbol.strike() - 1) > SAME_STRIKE);
    return scaled && ratios.length > 0 ? OptionalDouble.of(scale) : OptionalDouble.empty();
  }

  private static boolean givesStrike(OptionSymbol symbol) {
    return symbol.spelling() != OptionSymbol.Spelling.UNPADDED && symbol.strike() > 0;
  }

  /**
   * Drops a few quotes that contradict their symbols. If most do, it is the symbols that mislead.
   */
  private void checkAgainstSymbols(ChainField field, BiPredicate<Quote, OptionSymbol> contradicts) {
    Map<Boolean, List<ListedQuote>> parts =
        quotes.stream()
            .collect(
                Collectors.partitioningBy(
                    each ->
                        each.symbol()
                            .filter(symbol -> contradicts.test(each.quote(), symbol))
                            .isPresent()));
    List<ListedQuote> wrong = parts.getOrDefault(true, List.of());
    if (wrong.isEmpty()) {
      return;
    }
    String finding =
        table.place(wrong.get(0).row())
            + "the "
            + field.key()
            + " disagrees with the option's symbol; ";
    if (2 * wrong.size() >= quotes.size() || hints.columns().containsKey(field)) {
      warnings.add(
          Message.of(finding + "the symbol is passed over in " + wrong.size() + " such quotes."));
    } else {
      warnings.add(Message.of(finding + "quotes left out for that: " + wrong.size() + "."));
      dropped.merge(DropReason.UNREADABLE, wrong.size(), Integer::sum);
      quotes = parts.getOrDefault(false, List.of());
    }
  }

  /**
   * A symbol has no time zone that could move its day, so it outranks a column that is not named.
   */
  private void checkExpiries() {
    List<ListedQuote> wrong =
        quotes.stream().filter(each -> otherExpiry(each).isPresent()).toList();
    if (wrong.isEmpty()) {
      return;
    }
    ListedQuote first = wrong.get(0);
    String finding =
        table.place(first.row())
            + "the expiry column and the symbols disagree, in "
            + wrong.size()
            + " of "
            + quotes.size()
            + " quotes: here "
            + first.quote().expiry()
            + " against "
            + otherExpiry(first).orElseThrow()
            + ". ";
    if (hints.columns().containsKey(ChainField.EXPIRY)) {
      warnings.add(Message.of(finding + "The column is used, as it was named."));
      return;
    }
    warnings.add(
        Message.of(
            finding + "The symbols are used; give ",
            Hint.CHAIN_COLUMNS,
            " expiry=NAME to use the column."));
    quotes =
        quotes.stream()
            .map(
                each ->
                    otherExpiry(each)
                        .map(
                            date ->
                                each.with(moved(each.quote().expiry(), date), each.quote().type()))
                        .orElse(each))
            .toList();
  }

  private Expiry moved(Expiry expiry, LocalDate date) {
    return listing
        .date()
        .map(today -> Expiry.between(today, date))
        .orElseGet(() -> new Expiry(expiry.time(), Optional.of(date)));
  }

  /**
   * Returns a symbol's expiry if it is not the quote's, nor the Saturday that once followed that.
   */
  private static Optional<LocalDate> otherExpiry(ListedQuote listed) {
    Optional<LocalDate> own = listed.quote().expiry().date();
    return listed
        .symbol()
        .map(OptionSymbol::expiry)
        .filter(
            date ->
                own.isPresent()
                    && !own.get().equals(date)
                    && !(date.isBefore(LAST_SATURDAY)
                        && date.getDayOfWeek() == DayOfWeek.SATURDAY
                        && own.get().plusDays(1).equals(date)));
  }

  /** Calls fall with the strike, and puts rise. */
  private void checkTypes() {
    List<OptionType> wrong =
        Arrays.stream(OptionType.values()).filter(this::runsTheWrongWay).toList();
    if (wrong.size() == 2 && listing.sidesAssumed()) {
      warnings.add(
          Message.of(
              table.name()
                  + ": the prices on the left rise with the strike, so they were read as those of puts."));
      quotes =
          quotes.stream()
              .map(
                  each ->
                      each.with(
                          each.quote().expiry(),
                          each.quote().type() == OptionType.CALL
                              ? OptionType.PUT
                              : OptionType.CALL))
              .toList();
    } else if (!wrong.isEmpty()) {
      boolean named =
          Stream.of(
                  ChainField.BID,
                  ChainField.PRICE,
                  ChainField.CALL_BID,
                  ChainField.CALL_PRICE,
                  ChainField.PUT_BID,
                  ChainField.PUT_PRICE)
              .anyMatch(hints.columns()::containsKey);
      Message remedy =
          hints.type() != null
              ? Message.of(", against what ", Hint.OPTION_TYPE, " says")
              : Message.of(
                  named
                      ? "; the columns that were named may be the wrong ones"
                      : Message.of("; name the right columns with ", Hint.CHAIN_COLUMNS),
                  " (" + table.describeColumns() + ")");
      throw table.error(
          Message.of(
              "what was read as the prices of "
                  + (wrong.get(0) == OptionType.CALL ? "calls rises" : "puts falls")
                  + " with the strike",
              remedy));
    }
  }

  private boolean runsTheWrongWay(OptionType type) {
    List<Quote> sorted =
        quotes.stream()
            .map(ListedQuote::quote)
            .filter(quote -> quote.type() == type && quote.isTwoSided())
            .sorted(
                Comparator.comparingDouble((Quote quote) -> quote.expiry().time())
                    .thenComparing(Quote::root)
                    .thenComparingDouble(Quote::strike))
            .toList();
    double wrongWay =
        IntStream.range(1, sorted.size())
            .filter(i -> sorted.get(i).expiry().equals(sorted.get(i - 1).expiry()))
            .mapToDouble(
                i -> type.sign() * Math.signum(sorted.get(i).mid() - sorted.get(i - 1).mid()))
            .sum();
    return wrongWay > Math.max(1, sorted.size() / 2.0);
  }
}
