package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.calibration.chain.internal.cleaning.AmericanParity;
import dev.saltus.calibration.chain.internal.cleaning.ForwardEstimator;
import dev.saltus.calibration.chain.internal.cleaning.ForwardEstimator.Given;
import dev.saltus.calibration.chain.internal.cleaning.ForwardEstimator.Terms;
import dev.saltus.calibration.chain.internal.cleaning.Parity;
import dev.saltus.calibration.chain.internal.cleaning.StrikeArbitrage;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.HintedException;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Passes a chain's quotes through each test in turn, and counts those that fail it. */
final class QuoteFilter {
  /**
   * Added to the first expiry when its forward is compared with the spot, so that a spot some hours
   * old passes it.
   */
  private static final double SLACK_YEARS = 0.1;

  /** A yearly carry beyond this more likely means a wrong spot than a real rate. */
  private static final double SUSPECT_CARRY = 0.5;

  /** The dearest option of a chain is worth more than this share of the forward. */
  static final double LEAST_DEAREST = 2e-4;

  private final OptionChain chain;
  private final Selection selection;
  private final Carry carry;
  private final OptionalDouble spot;
  private final Map<DropReason, Integer> dropped = new EnumMap<>(DropReason.class);
  private final Set<Message> warnings;
  private final List<Quote> impossible = new ArrayList<>();
  private final List<Quote> arbitrages = new ArrayList<>();

  QuoteFilter(OptionChain chain, Selection selection, Carry carry) {
    this.chain = chain;
    this.selection = selection;
    this.carry = carry;
    Double given = carry.spot();
    this.spot = given == null ? chain.spot() : OptionalDouble.of(given);
    this.warnings = new LinkedHashSet<>(Warnings.messages(chain.warnings()));
    dropped.putAll(chain.dropped());
  }

  Surface surface() {
    Map<Expiry, List<Quote>> byExpiry = new TreeMap<>(Comparator.comparingDouble(Expiry::time));
    wanted()
        .forEach(
            quote -> byExpiry.computeIfAbsent(quote.expiry(), key -> new ArrayList<>()).add(quote));
    byExpiry.replaceAll((expiry, quotes) -> withoutRepeats(ofOneRoot(quotes)));
    List<List<Quote>> expiries = List.copyOf(byExpiry.values());
    List<Parity> parities = expiries.stream().map(this::parity).toList();
    Given given = new Given(carry.rate(), carry.dividend(), carry.forward(), carry.discount());
    ForwardEstimator forwards = new ForwardEstimator(given, spot, parities, warnings);
    List<Slice> slices = new ArrayList<>();
    for (int i = 0; i < expiries.size(); i++) {
      List<Quote> quotes = expiries.get(i);
      Double converted = chain.conversionForwards().get(quotes.get(0).expiry());
      Optional<Terms> terms =
          converted == null
              ? forwards.of(parities.get(i))
              : forwards.ofUndiscounted(parities.get(i), converted);
      if (terms.isPresent()) {
        slices.add(slice(quotes, terms.get(), parities.get(i)));
      } else if (quotes.stream().anyMatch(Quote::isTwoSided)) {
        dropped.merge(DropReason.NO_FORWARD, quotes.size(), Integer::sum);
      } else {
        twoSided(quotes);
      }
    }
    slices.removeIf(slice -> slice.points().isEmpty());
    check(slices, forwards);
    if (carry.rate() == null
        && carry.discount() == null
        && parities.stream()
            .anyMatch(
                parity ->
                    parity instanceof AmericanParity american && american.guessesDividendDates())) {
      warnings.add(
          Message.of(
              "The premium for early exercise of these American options depends on the dates of dividends, which"
                  + " were guessed from the prices, so the rates may be a few points off; give ",
              Hint.RATE,
              " to set them."));
    }
    warnings.addAll(BadQuotes.warnings(chain, impossible, "has a price that no volatility gives"));
    warnings.addAll(
        BadQuotes.warnings(chain, arbitrages, "is an arbitrage against its neighbours"));
    return new Surface(slices, chain.date(), spot, dropped, new Warnings(warnings));
  }

  private List<Quote> wanted() {
    List<LocalDate> listed =
        chain.quotes().stream()
            .flatMap(quote -> quote.expiry().date().stream())
            .distinct()
            .sorted()
            .toList();
    for (LocalDate expiry : selection.expiries()) {
      if (!listed.contains(expiry)) {
        throw refusal(
            "has no expiry "
                + expiry
                + (listed.isEmpty()
                    ? ", as it gives times and not dates"
                    : "; it has " + joined(listed)));
      }
    }
    List<Quote> quotes =
        keep(
            chain.quotes(),
            DropReason.OTHER_EXPIRY,
            quote ->
                selection.expiries().isEmpty()
                    || quote.expiry().date().filter(selection.expiries()::contains).isPresent());
    quotes = keep(quotes, DropReason.EXPIRED, quote -> quote.expiry().time() > 0);
    List<String> roots = roots(quotes);
    String root = selection.root();
    if (root != null) {
      if (!roots.isEmpty() && roots.stream().noneMatch(root::equalsIgnoreCase)) {
        throw refusal(
            "has no root "
                + Excerpts.quoted(root)
                + " on these expiries"
                + (roots.equals(List.of("")) ? "" : "; it has " + joined(roots)));
      }
      return keep(quotes, DropReason.OTHER_ROOT, quote -> quote.root().equalsIgnoreCase(root));
    }
    if (roots.size() > 1 && !roots.stream().allMatch(each -> isVariant(each, roots.get(0)))) {
      throw refusal(
          "mixes the roots "
              + joined(roots)
              + ", which may be different underlyings; pick one with ",
          Hint.ROOT);
    }
    // A digit after the root marks a contract that was adjusted to deliver something else.
    return keep(
        quotes,
        DropReason.OTHER_ROOT,
        quote -> quote.root().equals(roots.get(0)) || !quote.root().matches(".*\\d"));
  }

  /** Weeklies, quarterlies and adjusted contracts add a letter or a digit to the standard root. */
  private static boolean isVariant(String root, String standard) {
    return root.isEmpty() || root.matches(Pattern.quote(standard) + "(W|P|Q|PM|\\d)?");
  }

  /** Returns the roots, the shortest first; that of rows with no readable symbol comes last. */
  private static List<String> roots(List<Quote> quotes) {
    return quotes.stream()
        .map(Quote::root)
        .distinct()
        .sorted(
            Comparator.comparing(String::isEmpty)
                .thenComparingInt(String::length)
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  private List<Quote> ofOneRoot(List<Quote> quotes) {
    List<String> quoted = roots(quotes.stream().filter(Quote::isTwoSided).toList());
    String root = (quoted.isEmpty() ? roots(quotes) : quoted).get(0);
    return keep(quotes, DropReason.OTHER_ROOT, quote -> quote.root().equals(root));
  }

  private List<Quote> withoutRepeats(List<Quote> quotes) {
    Comparator<Quote> byOption =
        Comparator.comparingDouble(Quote::strike).thenComparing(Quote::type);
    Set<Quote> seen = new TreeSet<>(byOption);
    List<Quote> bestFirst =
        quotes.stream()
            .sorted(
                byOption
                    .thenComparing(quote -> !quote.isTwoSided())
                    .thenComparingDouble(Quote::spread)
                    .thenComparingDouble(Quote::bid))
            .toList();
    List<Quote> single = keep(bestFirst, DropReason.REPEATED, seen::add);
    if (single.size() < quotes.stream().distinct().count()) {
      warnings.add(
          Message.of(
              "Some options are listed more than once at different prices; the narrowest spread of each is used."));
    }
    return single;
  }

  /** A vendor's implied volatilities are already without the premium for early exercise. */
  private Parity parity(List<Quote> quotes) {
    Expiry expiry = quotes.get(0).expiry();
    if (chain.inVolatility()) {
      return QuotePairs.parity(expiry, List.of());
    }
    return chain.american() && chain.conversionForwards().isEmpty()
        ? QuotePairs.americanParity(expiry, quotes, spot)
        : QuotePairs.parity(expiry, quotes);
  }

  private Slice slice(List<Quote> all, Terms terms, Parity parity) {
    Quote first = all.get(0);
    boolean oneType = chain.quotes().stream().allMatch(quote -> quote.type() == first.type());
    if (oneType && !chain.inVolatility()) {
      warnings.add(
          Message.of(
              "The chain has options of one type only, so those in the money are fitted too."));
    }
    QuoteVolatilities volatilities =
        new QuoteVolatilities(
            chain,
            terms,
            parity instanceof AmericanParity american
                ? Optional.of(american.pricer(terms))
                : Optional.empty());
    List<Quote> quotes =
        keep(all, DropReason.IN_THE_MONEY, quote -> oneType || volatilities.isOutOfTheMoney(quote));
    quotes =
        keep(
            quotes,
            DropReason.OUTSIDE_MONEYNESS,
            quote -> selection.moneyness().contains(quote.strike() / terms.forward()));
    quotes =
        keep(
            twoSided(quotes),
            DropReason.NO_IMPLIED_VOLATILITY,
            quote -> !volatilities.isAtExercise(quote));
    Map<Quote, Slice.Point> points = new LinkedHashMap<>();
    for (Quote quote : quotes) {
      volatilities
          .point(quote)
          .ifPresentOrElse(point -> points.put(quote, point), () -> impossible.add(quote));
    }
    List<Quote> priced = keep(quotes, DropReason.NO_IMPLIED_VOLATILITY, points::containsKey);
    List<StrikeArbitrage.Band> bands = new ArrayList<>();
    points.forEach((quote, point) -> bands.add(volatilities.band(quote, point)));
    double forwardError =
        parity.isEmpty() || !chain.conversionForwards().isEmpty()
            ? 0
            : Math.abs(parity.forward(terms.discount()) - terms.forward());
    StrikeArbitrage.find(bands, terms.forward(), parity.time(), forwardError).stream()
        .mapToObj(priced::get)
        .forEach(
            quote -> {
              arbitrages.add(quote);
              points.remove(quote);
              dropped.merge(DropReason.ARBITRAGE, 1, Integer::sum);
            });
    return new Slice(
        first.expiry(),
        first.root(),
        terms.forward(),
        terms.discount(),
        List.copyOf(points.values()),
        terms.rateDetermined());
  }

  private List<Quote> twoSided(List<Quote> quotes) {
    return keep(
        keep(quotes, DropReason.NO_BID, quote -> quote.bid() > 0),
        DropReason.ASK_BELOW_BID,
        Quote::isTwoSided);
  }

  private void check(List<Slice> slices, ForwardEstimator forwards) {
    for (LocalDate expiry : selection.expiries()) {
      if (slices.stream().noneMatch(slice -> slice.expiry().date().equals(Optional.of(expiry)))) {
        throw refusal("no quote that expires on " + expiry + " is left to fit", reasons(forwards));
      }
    }
    if (slices.isEmpty()) {
      throw refusal("no quote is left to fit", reasons(forwards));
    }
    Slice first = slices.get(0);
    if (!chain.inVolatility()
        && chain.quotes().stream()
            .allMatch(quote -> quote.mid() < LEAST_DEAREST * first.forward())) {
      warnings.add(
          Message.of(
              "Every price is tiny beside the forward of "
                  + Checks.rounded(first.forward())
                  + "; are prices and strikes in the same unit?"));
    }
    if (spot.isPresent()
        && Math.abs(Math.log(first.forward() / spot.getAsDouble()))
            > SUSPECT_CARRY * (first.expiry().time() + SLACK_YEARS)) {
      warnings.add(
          Message.of(
              "The forward to "
                  + first.expiry()
                  + ", "
                  + Checks.rounded(first.forward())
                  + ", is far from the spot price of "
                  + Checks.text(spot.getAsDouble())
                  + "."));
    }
  }

  /** Leads with the test that dropped the most of the quotes that were wanted. */
  private Message reasons(ForwardEstimator forwards) {
    String counts =
        joined(
            dropped.entrySet().stream()
                .map(entry -> entry.getKey().words() + " " + entry.getValue())
                .toList());
    DropReason main =
        Stream.of(
                DropReason.NO_FORWARD,
                DropReason.OUTSIDE_MONEYNESS,
                DropReason.NO_BID,
                DropReason.ASK_BELOW_BID,
                DropReason.NO_IMPLIED_VOLATILITY)
            .filter(dropped::containsKey)
            .max(Comparator.comparing(reason -> dropped.getOrDefault(reason, 0)))
            .orElse(
                dropped.containsKey(DropReason.IN_THE_MONEY)
                    ? DropReason.IN_THE_MONEY
                    : DropReason.EXPIRED);
    Object cause =
        switch (main) {
          case NO_FORWARD -> forwards.whyNone();
          case OUTSIDE_MONEYNESS ->
              Message.of(
                  "the strikes are not within "
                      + Checks.text(selection.moneyness().lower())
                      + " to "
                      + Checks.text(selection.moneyness().upper())
                      + " times the forward",
                  selection.moneyness().equals(Selection.DEFAULT.moneyness())
                      ? Message.of("; widen that with ", Hint.MONEYNESS)
                      : "");
          case NO_BID -> "the options have no bid above 0";
          case ASK_BELOW_BID -> "the asks are missing, or below the bids";
          case NO_IMPLIED_VOLATILITY -> "no volatility gives the prices at this forward";
          case IN_THE_MONEY -> "all options are in the money";
          default ->
              "the options expire on or before the date of the quotes"
                  + chain.date().map(date -> ", " + date).orElse("");
        };
    return dropped.isEmpty() ? Message.of() : Message.of(": ", cause, " (dropped: " + counts + ")");
  }

  private List<Quote> keep(List<Quote> quotes, DropReason reason, Predicate<Quote> test) {
    List<Quote> kept = quotes.stream().filter(test).toList();
    if (kept.size() < quotes.size()) {
      dropped.merge(reason, quotes.size() - kept.size(), Integer::sum);
    }
    return kept;
  }

  private static String joined(List<?> items) {
    int shown = 60;
    return items.stream().limit(shown).map(Object::toString).collect(Collectors.joining(", "))
        + (items.size() > shown ? " and more" : "");
  }

  private InvalidInputException refusal(Object... message) {
    return new HintedException("", chain.source() + ": ", Message.of(message));
  }
}
