package dev.saltus.assembly;

import dev.saltus.api.Checks;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.NodeValues;
import dev.saltus.formats.text.Numbers;
import dev.saltus.numerics.payoff.PayoffBreaks;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The expiries and strikes that a file from {@code calibrate} was fitted to, as its provenance
 * lists them. Beyond these a price rests on the model's shape, and not on any quote.
 */
final class QuotedRange {
  /** A time or a level this close to a quoted one, relative to its size, is that one. */
  private static final double ROUNDING = 1e-6;

  private final List<QuotedExpiry> expiries;
  private final boolean ofModel;

  /**
   * The lowest and the highest strike are shares of the forward, so that they move with the spot.
   */
  private record QuotedExpiry(String name, double time, double lowest, double highest) {}

  private QuotedRange(List<QuotedExpiry> expiries, boolean ofModel) {
    this.expiries = expiries;
    this.ofModel = ofModel;
  }

  /** Returns the range behind the model of a file or a job, if its provenance has one. */
  static Optional<QuotedRange> ofModel(Node.Mapping file) {
    return of(file, true);
  }

  /** Returns the range behind a file's market, for which strikes do not matter. */
  static Optional<QuotedRange> ofMarket(Node.Mapping file) {
    return of(file, false);
  }

  /** Provenance is a free map, so one of another shape is passed over. */
  private static Optional<QuotedRange> of(Node.Mapping file, boolean ofModel) {
    List<QuotedExpiry> expiries =
        child(file, "provenance").flatMap(provenance -> child(provenance, "expiries")).stream()
            .flatMap(list -> NodeValues.items(list).stream())
            .flatMap(item -> expiry(item).stream())
            .sorted(Comparator.comparingDouble(QuotedExpiry::time))
            .toList();
    return expiries.isEmpty() ? Optional.empty() : Optional.of(new QuotedRange(expiries, ofModel));
  }

  private static Optional<QuotedExpiry> expiry(Node node) {
    double[] numbers =
        Stream.of("time", "forward", "lowestStrike", "highestStrike")
            .flatMap(key -> word(node, key).stream())
            .flatMapToDouble(text -> Numbers.tryParse(text).stream())
            .filter(number -> number > 0)
            .toArray();
    if (numbers.length < 4) {
      return Optional.empty();
    }
    String years = Checks.rounded(numbers[0]) + " years";
    String name =
        word(node, "expiry")
            .filter(date -> date.matches("[\\d-]{10}"))
            .map(date -> date + ", " + years)
            .orElse(years);
    return Optional.of(
        new QuotedExpiry(name, numbers[0], numbers[2] / numbers[1], numbers[3] / numbers[1]));
  }

  private static Optional<Node> child(Node node, String key) {
    return node instanceof Node.Mapping map ? map.find(key) : Optional.empty();
  }

  private static Optional<String> word(Node node, String key) {
    return child(node, key).orElse(null) instanceof Node.Scalar scalar
        ? Optional.of(scalar.text())
        : Optional.empty();
  }

  /** Returns a sentence for each way in which a contract leaves the range. */
  List<String> warnings(Valuation valuation) {
    List<String> warnings = new ArrayList<>();
    double maturity = valuation.schedule().maturity();
    QuotedExpiry last = expiries.get(expiries.size() - 1);
    if (maturity > last.time * (1 + ROUNDING)) {
      warnings.add(
          "The contract runs %s years, beyond the last expiry that was fitted (%s), so its price is extrapolated."
              .formatted(Checks.rounded(maturity), last.name));
    }
    if (ofModel && valuation.market().assets().size() == 1) {
      levelWarning(valuation, maturity).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Between two expiries, a level counts as quoted if either has strikes that far out. */
  private Optional<String> levelWarning(Valuation valuation, double maturity) {
    int later = 0;
    while (later < expiries.size() - 1 && expiries.get(later).time < maturity * (1 - ROUNDING)) {
      later++;
    }
    QuotedExpiry after = expiries.get(later);
    boolean between = later > 0 && after.time > maturity * (1 + ROUNDING);
    QuotedExpiry before = between ? expiries.get(later - 1) : after;
    double forward = valuation.market().forward(0, maturity);
    double lowest = forward * Math.min(before.lowest, after.lowest);
    double highest = forward * Math.max(before.highest, after.highest);
    return PayoffBreaks.levels(valuation)
        .filter(level -> level < lowest * (1 - ROUNDING) || level > highest * (1 + ROUNDING))
        .boxed()
        .max(Comparator.comparingDouble(level -> Math.max(lowest / level, level / highest)))
        .map(
            level ->
                "The level %s lies beyond the strikes that were fitted around this maturity, %s to %s, so no quote bears out the price there."
                    .formatted(shown(level), shown(lowest), shown(highest)));
  }

  private static String shown(double price) {
    return Checks.text(BigDecimal.valueOf(price).round(new MathContext(5)).doubleValue());
  }
}
