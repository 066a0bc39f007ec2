package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.pricing.Result;
import dev.saltus.pricers.fourier.internal.grid.ValueEnvelope;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.internal.SchemeValue;
import java.util.List;

/**
 * A valuation, split into a recursion and a way to read the price from its solution.
 *
 * @param <S> the solution
 */
public interface GridProblem<S> {
  Recursion<S> recursion();

  /** Returns the price at which the recursion is read; 1 if the recursion is free of units. */
  double start();

  /** Returns the size of the values involved, in today's money. */
  ValueEnvelope envelope();

  PriceBounds bounds();

  double read(S solution);

  /** Returns the error of {@link SchemeValue#unresolved}. */
  double unresolved(S solution);

  default List<Result.BoundaryPoint> exerciseBoundary(S solution) {
    return List.of();
  }
}
