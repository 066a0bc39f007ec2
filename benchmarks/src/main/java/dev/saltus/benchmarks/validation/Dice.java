package dev.saltus.benchmarks.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;

/** The random choices behind one trade. Numbers come rounded, as a person would type them. */
final class Dice {
  /** One alternative, drawn in proportion to its weight. */
  record Weighted<T>(double weight, T value) {}

  private final SplittableRandom random;

  /** Starts the stream of one trade, which depends on these two numbers alone. */
  Dice(long seed, int trade) {
    random = new SplittableRandom(new SplittableRandom(seed).nextLong() + trade).split();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Returns a whole number, with both ends included. */
  int whole(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  double between(double low, double high) {
    return rounded(low + (high - low) * random.nextDouble(), 3);
  }

  /** Returns a number whose logarithm is uniform. */
  double spread(double low, double high) {
    return rounded(low * Math.pow(high / low, random.nextDouble()), 3);
  }

  double normal() {
    return random.nextGaussian();
  }

  int sign() {
    return chance(0.5) ? 1 : -1;
  }

  <T> T oneOf(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  <T> T weighted(List<Weighted<T>> choices) {
    double left = random.nextDouble() * choices.stream().mapToDouble(Weighted::weight).sum();
    for (Weighted<T> choice : choices) {
      left -= choice.weight();
      if (left < 0) {
        return choice.value();
      }
    }
    return choices.get(choices.size() - 1).value();
  }

  static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }
}
