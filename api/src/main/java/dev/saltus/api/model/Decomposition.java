package dev.saltus.api.model;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A Lévy process taken apart for a sampler: X(t) = mean t + √variance W(t) + the sum of the parts,
 * all independent. A model that can be written so in parts of one kind declares it, and the
 * samplers of that kind then serve it.
 *
 * @param mean the coefficient of t, which leaves out {@link LevyModel#drift}
 * @param variance of the Brownian term, a year
 * @param parts possibly none
 * @param <P> the kind of part: {@link Subordination}, {@link PoissonJumps} or {@link
 *     TemperedStable}
 */
@Experimental
public record Decomposition<P>(double mean, double variance, List<P> parts) {
  /** Checks the numbers and copies the list. */
  public Decomposition {
    Checks.finite("mean", mean);
    Checks.nonNegative("variance", variance);
    parts = List.copyOf(parts);
  }

  /** Returns the decomposition of a process that is one part and nothing else. */
  public static <P> Decomposition<P> of(P part) {
    return new Decomposition<>(0, 0, List.of(part));
  }

  /** Returns the decomposition of the sum of two independent processes. */
  public Decomposition<P> plus(Decomposition<P> other) {
    return new Decomposition<>(
        mean + other.mean,
        variance + other.variance,
        Stream.concat(parts.stream(), other.parts.stream()).toList());
  }

  Decomposition<P> withHorizon(double horizon, UnaryOperator<P> restate) {
    return new Decomposition<>(
        mean / horizon, variance / horizon, parts.stream().map(restate).toList());
  }

  Decomposition<P> tilted(double tiltedMean, UnaryOperator<P> tilt) {
    return new Decomposition<>(tiltedMean, variance, parts.stream().map(tilt).toList());
  }
}
