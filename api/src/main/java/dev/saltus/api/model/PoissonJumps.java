package dev.saltus.api.model;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * A compound Poisson process: the plain sum of its jumps.
 *
 * @param rate the mean number of jumps a year, at least 0
 * @param sizes the law of one jump
 */
@Experimental
public record PoissonJumps(double rate, Sizes sizes) {
  /** Checks the rate. */
  public PoissonJumps {
    Checks.nonNegative("rate", rate);
  }

  PoissonJumps withHorizon(double horizon) {
    return new PoissonJumps(rate / horizon, sizes);
  }

  /** The law of a jump. Immutable. */
  @FunctionalInterface
  public interface Sizes {
    /** Returns independent jumps that depend on this generator alone, for one thread. */
    DoubleSupplier drawnFrom(RandomGenerator random);
  }
}
