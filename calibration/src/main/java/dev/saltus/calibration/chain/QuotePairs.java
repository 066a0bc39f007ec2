package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.chain.internal.cleaning.AmericanParity;
import dev.saltus.calibration.chain.internal.cleaning.PutCallParity;
import dev.saltus.calibration.chain.internal.cleaning.PutCallParity.Pair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Pairs each call with the put of its strike. */
final class QuotePairs {
  private QuotePairs() {}

  /** Returns the parity of one expiry's quotes, if they are European. */
  static PutCallParity parity(Expiry expiry, List<Quote> quotes) {
    return new PutCallParity(expiry.toString(), expiry.time(), pairs(quotes));
  }

  /** Returns their parity if they are American. */
  static AmericanParity americanParity(Expiry expiry, List<Quote> quotes, OptionalDouble spot) {
    return new AmericanParity(expiry.toString(), expiry.time(), pairs(quotes), spot);
  }

  /** Of an option that is repeated, the narrowest counts. */
  private static List<Pair> pairs(List<Quote> quotes) {
    Map<Double, Quote> puts = byStrike(quotes, OptionType.PUT);
    List<Pair> pairs = new ArrayList<>();
    byStrike(quotes, OptionType.CALL)
        .forEach(
            (strike, call) -> {
              Quote put = puts.get(strike);
              if (put != null) {
                pairs.add(
                    new Pair(
                        strike, call.mid(), put.mid(), Math.hypot(call.spread(), put.spread())));
              }
            });
    return pairs;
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
