package dev.saltus.calibration.chain;

import dev.saltus.calibration.chain.internal.cleaning.AmericanParity;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * Asks the prices whether options are American, where that is not stated. A European call less its
 * put lies on a line in the strike, and the premium for early exercise bends that line.
 */
final class StyleCheck {
  /** The premium grows with time, so only this many of the longest expiries are asked. */
  private static final int EXPIRIES = 3;

  /** Twice the log of a likelihood ratio that noise alone reaches about once in a thousand. */
  private static final double DECISIVE = 14;

  /** The same for each pair: the misses must halve, lest many pairs make much of a slight bend. */
  private static final double HALVED_MISSES = 2 * Math.log(2);

  /** Pairs that mostly miss a line by less than this share of the forward are nearly straight. */
  private static final double STRAIGHT = 5e-5;

  /** No premium that matters leaves them this straight. */
  private static final double EXACT = 1e-7;

  private final List<AmericanParity> parities;

  private StyleCheck(List<Quote> quotes, OptionalDouble spot) {
    parities =
        quotes.stream()
            .filter(quote -> quote.expiry().time() > 0)
            .collect(
                Collectors.groupingBy(
                    quote -> List.of(quote.root(), quote.expiry()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingDouble(series -> -series.get(0).expiry().time()))
            .map(series -> QuotePairs.americanParity(series.get(0).expiry(), series, spot))
            .filter(AmericanParity::givesRate)
            .limit(EXPIRIES)
            .toList();
  }

  /** Returns whether to treat quoted prices as American; a doubt goes to {@code warnings}. */
  static boolean isAmerican(
      ExerciseStyle style, List<Quote> quotes, OptionalDouble spot, List<Message> warnings) {
    if (style == ExerciseStyle.UNKNOWN && new StyleCheck(quotes, spot).showsPremium()) {
      warnings.add(
          Message.of(
              "The prices look American: put-call parity shows a premium for early exercise. They are"
                  + " fitted as European, which makes rates, forwards and volatilities wrong; give ",
              Hint.STYLE,
              " american to remove the premium."));
    }
    if (style == ExerciseStyle.LIKELY_AMERICAN && new StyleCheck(quotes, spot).lacksPremium()) {
      warnings.add(
          Message.of(
              "The symbols suggest American options, but put-call parity shows no premium for early"
                  + " exercise, so they are fitted as European; give ",
              Hint.STYLE,
              " american to overrule that."));
      return false;
    }
    return style == ExerciseStyle.AMERICAN || style == ExerciseStyle.LIKELY_AMERICAN;
  }

  private boolean showsPremium() {
    return !allWithin(EXACT) && evidence() > Math.max(DECISIVE, forHalvedMisses());
  }

  /** Pairs that are straight need not be many. */
  private boolean lacksPremium() {
    boolean exactLines = !parities.isEmpty() && allWithin(EXACT);
    return exactLines
        || -evidence() > Math.max(allWithin(STRAIGHT) ? 0 : DECISIVE, forHalvedMisses());
  }

  private boolean allWithin(double miss) {
    return parities.stream().allMatch(parity -> parity.missOfLine() < miss);
  }

  /** Cash dividends leave no pairs nearly straight, so one cheap fit serves for those that are. */
  private double evidence() {
    boolean cheaply = allWithin(STRAIGHT);
    return parities.stream().mapToDouble(parity -> parity.evidenceOfEarlyExercise(cheaply)).sum();
  }

  private double forHalvedMisses() {
    return HALVED_MISSES * parities.stream().mapToInt(AmericanParity::degreesOfFreedom).sum();
  }
}
