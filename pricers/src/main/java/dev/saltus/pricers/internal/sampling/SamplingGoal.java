package dev.saltus.pricers.internal.sampling;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.RandomSource;
import java.util.Optional;

/**
 * The keys that every sampling method shares: when to stop, and where the points come from.
 *
 * @param givenTolerance the standard error to reach
 * @param paths the fixed size of the sample
 * @param maxSeconds when to stop in any case
 * @param source of the points
 */
public record SamplingGoal(
    Optional<Double> givenTolerance,
    Optional<Long> paths,
    Optional<Double> maxSeconds,
    Component<RandomSource> source) {
  /** The key {@code tolerance}. */
  public static final Parameter<Double> TOLERANCE =
      Parameter.number(
              "tolerance",
              Range.positive(),
              "the standard error to reach; by default 1e-4 of the contract's scale")
          .optional();

  /** The key {@code paths}. */
  public static final Parameter<Long> PATHS =
      Parameter.integer(
              "paths", Range.closed(4, 1e15), "a fixed sample size, in place of tolerance")
          .optional();

  /** The key {@code maxSeconds}. */
  public static final Parameter<Double> MAX_SECONDS =
      Parameter.number("maxSeconds", Range.positive(), "stop then, with the estimate so far")
          .optional();

  /** The key {@code source}. */
  public static final Parameter<Component<RandomSource>> SOURCE =
      Parameter.component("source", RandomSource.class, "where the uniforms come from")
          .withDefaultType("sobol");

  private static final double DEFAULT_RELATIVE_TOLERANCE = 1e-4;

  /** Refuses a tolerance beside a fixed size, since only one could be honoured. */
  public SamplingGoal {
    if (givenTolerance.isPresent() && paths.isPresent()) {
      Checks.require(false, "paths", paths.get(), "stand in place of tolerance and not beside it");
    }
  }

  /** Reads the four keys. */
  public static SamplingGoal of(Arguments arguments) {
    return new SamplingGoal(
        arguments.find(TOLERANCE),
        arguments.find(PATHS),
        arguments.find(MAX_SECONDS),
        arguments.get(SOURCE));
  }

  /** Returns the standard error to reach, if the size is not fixed. */
  public double tolerance(Valuation valuation) {
    return givenTolerance.orElse(DEFAULT_RELATIVE_TOLERANCE * valuation.scale());
  }

  /**
   * Returns whether {@code maxSeconds} have passed since a {@link System#nanoTime}.
   *
   * @throws PricingException if the thread has been interrupted
   */
  public boolean isLate(long startNanos) {
    if (Thread.currentThread().isInterrupted()) {
      throw new PricingException("the run was interrupted");
    }
    return (System.nanoTime() - startNanos) * 1e-9 >= maxSeconds.orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the method's description with the four keys as they were resolved. */
  public Spec describe(Spec method, Valuation valuation) {
    Spec sized =
        paths.isPresent()
            ? method.with(PATHS.name(), paths.get())
            : method.with(TOLERANCE.name(), tolerance(valuation));
    Spec timed = maxSeconds.map(limit -> sized.with(MAX_SECONDS.name(), limit)).orElse(sized);
    return timed.with(SOURCE.name(), source.spec());
  }
}
