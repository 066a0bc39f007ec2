package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import dev.saltus.formats.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Names the quotes that were left out for their prices. */
final class BadQuotes {
  /** So many get a sentence each, and the rest a list of their lines. */
  private static final int DESCRIBED = 5;

  /** A longer list would bury the other warnings. */
  private static final int LISTED = 200;

  private BadQuotes() {}

  /** Returns the warnings on some of a chain's quotes, of each of which a finding is true. */
  static List<Message> warnings(OptionChain chain, List<Quote> quotes, String finding) {
    List<Message> warnings = new ArrayList<>();
    for (Quote quote : quotes.subList(0, Math.min(DESCRIBED, quotes.size()))) {
      String line =
          NumberedQuotes.line(chain, quote).stream().mapToObj(n -> ":" + n).findFirst().orElse("");
      warnings.add(
          Message.of(
              "%s%s: the %s at %s for %s %s, and is left out."
                  .formatted(
                      chain.source(),
                      line,
                      chain.inVolatility()
                          ? "volatility"
                          : quote.type().name().toLowerCase(Locale.ROOT),
                      Checks.text(quote.strike()),
                      quote.expiry(),
                      finding)));
    }
    int more = quotes.size() - DESCRIBED;
    if (more > 0) {
      String lines =
          quotes.stream()
              .skip(DESCRIBED)
              .limit(LISTED)
              .flatMapToInt(quote -> NumberedQuotes.line(chain, quote).stream())
              .sorted()
              .distinct()
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(", "));
      warnings.add(
          Message.of(
              chain.source() + ": the same holds for " + more + " more",
              lines.isEmpty() ? "" : (more > LISTED ? ", some" : ",") + " on lines " + lines,
              "."));
    }
    return warnings;
  }
}
