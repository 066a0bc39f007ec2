package dev.saltus.calibration.chain;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A model's implied volatilities beside the quotes of one expiry.
 *
 * @param volatilities one for each of the slice's points
 */
public record SliceFit(Slice slice, List<Double> volatilities) {
  /** Copies the list. */
  public SliceFit {
    volatilities = List.copyOf(volatilities);
  }

  /** Returns the root mean square of the model's volatility less the quote's mid. */
  public double volatilityRmse() {
    return rootMeanSquare(errors());
  }

  /** Returns how many of the model's prices lie between bid and ask. */
  public int insideSpread() {
    List<Slice.Point> points = slice.points();
    return (int)
        IntStream.range(0, points.size())
            .filter(
                i ->
                    volatilities.get(i) >= points.get(i).bid()
                        && volatilities.get(i) <= points.get(i).ask())
            .count();
  }

  DoubleStream errors() {
    return IntStream.range(0, volatilities.size())
        .mapToDouble(i -> volatilities.get(i) - slice.points().get(i).mid());
  }

  static double rootMeanSquare(DoubleStream values) {
    return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
  }
}
