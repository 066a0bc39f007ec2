package dev.saltus.calibration.chain;

import java.util.AbstractList;
import java.util.List;
import java.util.OptionalInt;

/** The quotes of a chain: an immutable list for a Java caller, which keeps the line of each. */
final class NumberedQuotes extends AbstractList<Quote> {
  private final List<Quote> quotes;
  private final List<Integer> lines;

  NumberedQuotes(List<Quote> quotes, List<Integer> lines) {
    this.quotes = List.copyOf(quotes);
    this.lines = List.copyOf(lines);
  }

  /** Returns an immutable copy of any quotes, with their lines if they have them. */
  static List<Quote> copyOf(List<Quote> quotes) {
    return quotes instanceof NumberedQuotes ? quotes : List.copyOf(quotes);
  }

  /** Returns the line of one of a chain's quotes, if they came from a file. */
  static OptionalInt line(OptionChain chain, Quote quote) {
    return chain.quotes() instanceof NumberedQuotes numbered
        ? OptionalInt.of(numbered.lines.get(numbered.quotes.indexOf(quote)))
        : OptionalInt.empty();
  }

  @Override
  public Quote get(int index) {
    return quotes.get(index);
  }

  @Override
  public int size() {
    return quotes.size();
  }
}
