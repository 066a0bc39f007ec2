package dev.saltus.pricers.fourier.internal.grid;

import dev.saltus.pricers.fourier.internal.rate.RateGrid;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A value on one date in every state of the model: one {@link ValueFunction} if steps are
 * independent, and on a clock one for each node of its rate.
 */
final class ValueSurface {
  private final StepConvolution convolution;
  private final Optional<ClockConvolution> onClock;
  private final List<ValueFunction> rows;

  /** Creates the value 0 at the end of a walk that starts from {@code spot}. */
  ValueSurface(StepConvolution convolution, RandomWalk walk, double spot) {
    this.convolution = convolution;
    this.onClock = convolution.rates().map(rates -> new ClockConvolution(convolution, rates));
    this.rows =
        Stream.generate(() -> ValueFunction.atEnd(convolution, walk, spot))
            .limit(convolution.rates().map(RateGrid::size).orElse(1))
            .toList();
  }

  List<ValueFunction> rows() {
    return rows;
  }

  /** Becomes its own expectation one step earlier. */
  void stepBack(StepConvolution.Step step) {
    onClock.ifPresentOrElse(clock -> clock.stepBack(rows, step), () -> rows.get(0).stepBack(step));
  }

  /** Returns the function in today's state, once all steps are taken. */
  ValueFunction today() {
    return convolution
        .rates()
        .map(rates -> ValueFunction.mixture(rates.weightsToday(), rows))
        .orElse(rows.get(0));
  }
}
