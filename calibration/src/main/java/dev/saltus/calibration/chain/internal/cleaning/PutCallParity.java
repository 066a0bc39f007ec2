package dev.saltus.calibration.chain.internal.cleaning;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Put-call parity on one expiry: call − put = discount × (forward − strike). The line is fitted to
 * the strikes near the money, weighted by their spreads, without those that lie far from a line of
 * medians. Strikes far from the money are left out, as their quotes are stale.
 */
public final class PutCallParity implements Parity {

  /** Within this share of the forward, both sides of a strike are still traded. */
  private static final double NEAR = 0.15;

  /** A sparse chain reaches further out for this many strikes, so that medians mean something. */
  private static final int FEWEST = 6;

  /** More strikes than this add time and no accuracy. */
  private static final int MOST = 400;

  /** A miss of this many median misses, four deviations of normal noise, marks a stale quote. */
  private static final double OUTLYING = 6;

  private final String expiry;
  private final double time;
  private final List<Pair> pairs;

  /**
   * The mids of the call and the put of one strike.
   *
   * @param spread the root of the sum of their squared spreads
   */
  public record Pair(double strike, double call, double put, double spread) {
    double difference() {
      return call - put;
    }
  }

  /** Takes the pairs of an expiry that messages call {@code expiry}, so many years away. */
  public PutCallParity(String expiry, double time, List<Pair> all) {
    this.expiry = expiry;
    this.time = time;
    this.pairs = all.size() < 3 ? all : withoutOutliers(nearTheMoney(all));
  }

  @Override
  public String expiry() {
    return expiry;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public boolean isEmpty() {
    return pairs.isEmpty();
  }

  /** Returns the negative of the line's slope, if two strikes give one. */
  @Override
  public OptionalDouble discount() {
    if (pairs.size() < 2) {
      return OptionalDouble.empty();
    }
    double strike = mean(Pair::strike);
    return OptionalDouble.of(
        -mean(pair -> (pair.strike - strike) * pair.difference())
            / mean(pair -> (pair.strike - strike) * (pair.strike - strike)));
  }

  /**
   * Returns the standard error of that slope, from the misses of the line; 0 where none can miss.
   */
  @Override
  public double discountError() {
    if (pairs.size() < 3) {
      return 0;
    }
    double discount = discount().orElseThrow();
    double strike = mean(Pair::strike);
    double level = mean(Pair::difference);
    double misses =
        mean(pair -> Math.pow(pair.difference() - level + discount * (pair.strike - strike), 2));
    return Math.sqrt(misses / (pairs.size() - 2) / mean(pair -> Math.pow(pair.strike - strike, 2)));
  }

  @Override
  public double forward(double discount) {
    return mean(pair -> pair.strike + pair.difference() / discount);
  }

  /** Returns the median distance of the pairs from the line; it needs two of them. */
  double medianMiss() {
    double discount = discount().orElseThrow();
    double forward = forward(discount);
    return median(
        pairs.stream()
            .mapToDouble(pair -> Math.abs(pair.difference() - discount * (forward - pair.strike))));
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
                .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.difference())))
                .limit(FEWEST)
                .mapToDouble(pair -> pair.strike + pair.difference()));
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
                        (pairs.get(i).difference() - pairs.get(i - half).difference())
                            / (pairs.get(i).strike - pairs.get(i - half).strike)));
    double level =
        median(pairs.stream().mapToDouble(pair -> pair.difference() - slope * pair.strike));
    ToDoubleFunction<Pair> miss = pair -> Math.abs(pair.difference() - slope * pair.strike - level);
    double usual = median(pairs.stream().mapToDouble(miss));
    return pairs.stream()
        .filter(pair -> miss.applyAsDouble(pair) <= Math.max(OUTLYING * usual, pair.spread / 2))
        .toList();
  }

  static double median(DoubleStream values) {
    return new Median().evaluate(values.toArray());
  }
}
