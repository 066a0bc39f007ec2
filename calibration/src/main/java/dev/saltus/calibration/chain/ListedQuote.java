package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.chain.internal.reading.OptionSymbol;
import dev.saltus.formats.table.Row;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A quote as its file writes it, with what else its row says.
 *
 * @param volatility the file's own implied volatility
 * @param underlying the underlying's price
 * @param percentSign whether the quote itself has one, and so is a fraction already
 */
record ListedQuote(
    Row row,
    Quote quote,
    Optional<OptionSymbol> symbol,
    OptionalDouble volatility,
    OptionalDouble underlying,
    boolean percentSign) {

  ListedQuote with(Expiry expiry, OptionType type) {
    return new ListedQuote(
        row,
        new Quote(quote.root(), expiry, type, quote.strike(), quote.bid(), quote.ask()),
        symbol,
        volatility,
        underlying,
        percentSign);
  }
}
