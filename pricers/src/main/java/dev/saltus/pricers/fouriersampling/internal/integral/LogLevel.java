package dev.saltus.pricers.fouriersampling.internal.integral;

import dev.saltus.api.payoff.Weights;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A constant plus a weighted sum of log-prices.
 *
 * @param constant the certain part
 * @param parts the log-prices
 */
public record LogLevel(double constant, List<Part> parts) {
  /** The date that stands for today's price. */
  public static final int TODAY = -1;

  public static final LogLevel ZERO = new LogLevel(0, List.of());

  public record Part(int asset, int date, double weight) {}

  public static LogLevel price(int asset, int date) {
    return new LogLevel(0, List.of(new Part(asset, date, 1)));
  }

  public static LogLevel of(double constant, Weights weights) {
    List<Part> parts = new ArrayList<>();
    for (int asset = 0; asset < weights.assets(); asset++) {
      for (int date = TODAY; date < weights.dates(); date++) {
        double weight = date == TODAY ? weights.today(asset) : weights.on(asset, date);
        if (weight != 0) {
          parts.add(new Part(asset, date, weight));
        }
      }
    }
    return new LogLevel(constant, parts);
  }

  public LogLevel plus(double amount) {
    return new LogLevel(constant + amount, parts);
  }

  public LogLevel minus(LogLevel other) {
    Stream<Part> negated =
        other.parts.stream().map(part -> new Part(part.asset, part.date, -part.weight));
    return new LogLevel(constant - other.constant, Stream.concat(parts.stream(), negated).toList());
  }

  /** Returns the derivative in the log of an asset's spot. */
  public double exposure(int asset) {
    return parts.stream().filter(part -> part.asset == asset).mapToDouble(Part::weight).sum();
  }
}
