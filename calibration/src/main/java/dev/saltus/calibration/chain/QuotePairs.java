package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.chain.internal.cleaning.PutCallParity;
import dev.saltus.calibration.chain.internal.cleaning.PutCallParity.Pair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Pairs each call with the put of its strike. */
final class QuotePairs {
  private QuotePairs() {}

  /**
   * Returns the parity of one expiry's quotes; of an option that is repeated, the narrowest counts.
   */
  static PutCallParity parity(Expiry expiry, List<Quote> quotes) {
    Map<Double, Quote> puts = byStrike(quotes, OptionType.PUT);
    List<Pair> pairs = new ArrayList<>();
    byStrike(quotes, OptionType.CALL)
        .forEach(
            (strike, call) -> {
              Quote put = puts.get(strike);
              if (put != null) {
                pairs.add(
                    new Pair(
                        strike, call.mid() - put.mid(), Math.hypot(call.spread(), put.spread())));
              }
            });
    return new PutCallParity(expiry.toString(), expiry.time(), pairs);
  }

  private static Map<Double, Quote> byStrike(List<Quote> quotes, OptionType type) {
    return quotes.stream()
        .filter(quote -> quote.type() == type && quote.isTwoSided())
        .collect(
            Collectors.toMap(
                Quote::strike,
                quote -> quote,
                BinaryOperator.minBy(
                    Comparator.comparingDouble(Quote::spread).thenComparingDouble(Quote::bid)),
                TreeMap::new));
  }
}
