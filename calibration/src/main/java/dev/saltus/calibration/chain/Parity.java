package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Put-call parity on one expiry: call − put = discount × (forward − strike). The line is fitted to
 * the strikes near the money, weighted by their spreads, without those that lie far from a line of
 * medians. Strikes far from the money are left out, as their quotes are stale and, if American,
 * carry a premium for early exercise.
 */
final class Parity {
  private static final double NEAR = 0.15;
  private static final int FEWEST = 6;
  private static final int MOST = 400;
  private static final double OUTLYING = 6;

  private final List<Pair> pairs;

  private record Pair(double strike, double difference, double spread) {}

  Parity(List<Quote> quotes) {
    Map<Double, Quote> puts = new HashMap<>();
    quotes.stream()
        .filter(quote -> quote.type() == OptionType.PUT && quote.isTwoSided())
        .forEach(put -> puts.put(put.strike(), put));
    List<Pair> all = new ArrayList<>();
    for (Quote call : quotes) {
      Quote put = puts.get(call.strike());
      if (call.type() == OptionType.CALL && call.isTwoSided() && put != null) {
        all.add(
            new Pair(
                call.strike(), call.mid() - put.mid(), Math.hypot(call.spread(), put.spread())));
      }
    }
    this.pairs = all.size() < 3 ? all : withoutOutliers(nearTheMoney(all));
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  /** Returns the negative of the line's slope, if two strikes give one. */
  OptionalDouble discount() {
    if (pairs.size() < 2) {
      return OptionalDouble.empty();
    }
    double strike = mean(Pair::strike);
    return OptionalDouble.of(
        -mean(pair -> (pair.strike - strike) * pair.difference)
            / mean(pair -> (pair.strike - strike) * (pair.strike - strike)));
  }

  double forward(double discount) {
    return mean(pair -> pair.strike + pair.difference / discount);
  }

  private double mean(ToDoubleFunction<Pair> value) {
    // No pair counts for much more than the usual one, lest a locked quote decide alone.
    double usual = median(pairs.stream().mapToDouble(Pair::spread));
    ToDoubleFunction<Pair> weight =
        pair -> usual == 0 ? 1 : Math.pow(usual / Math.max(pair.spread, usual / 2), 2);
    return pairs.stream()
            .mapToDouble(pair -> weight.applyAsDouble(pair) * value.applyAsDouble(pair))
            .sum()
        / pairs.stream().mapToDouble(weight).sum();
  }

  private static List<Pair> nearTheMoney(List<Pair> all) {
    double rough =
        median(
            all.stream()
                .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.difference)))
                .limit(FEWEST)
                .mapToDouble(pair -> pair.strike + pair.difference));
    long near = all.stream().filter(pair -> Math.abs(pair.strike - rough) <= NEAR * rough).count();
    return all.stream()
        .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.strike - rough)))
        .limit(Math.max(FEWEST, Math.min(MOST, near)))
        .sorted(Comparator.comparingDouble(Pair::strike))
        .toList();
  }

  private static List<Pair> withoutOutliers(List<Pair> pairs) {
    int half = pairs.size() / 2;
    double slope =
        median(
            IntStream.range(half, pairs.size())
                .mapToDouble(
                    i ->
                        (pairs.get(i).difference - pairs.get(i - half).difference)
                            / (pairs.get(i).strike - pairs.get(i - half).strike)));
    double level =
        median(pairs.stream().mapToDouble(pair -> pair.difference - slope * pair.strike));
    ToDoubleFunction<Pair> miss = pair -> Math.abs(pair.difference - slope * pair.strike - level);
    double usual = median(pairs.stream().mapToDouble(miss));
    return pairs.stream()
        .filter(pair -> miss.applyAsDouble(pair) <= Math.max(OUTLYING * usual, pair.spread / 2))
        .toList();
  }

  private static double median(DoubleStream values) {
    return new Median().evaluate(values.toArray());
  }
}
