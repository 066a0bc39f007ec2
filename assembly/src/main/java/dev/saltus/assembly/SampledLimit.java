package dev.saltus.assembly;

import dev.saltus.api.payoff.ContinuousCorridor;
import dev.saltus.api.payoff.ContinuousExtreme;
import dev.saltus.api.payoff.ContinuousPayoff;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A coarse opinion on a barrier or a lookback that is watched continuously, from sampled prices on
 * dates. A dated price misses the limit by a power of the step between ½ and 1. After a fourfold
 * refinement, what is left is thus between a third of the change and all of it.
 */
final class SampledLimit {
  private static final int FINER_DATES = 512;
  private static final int COARSER_DATES = FINER_DATES / 4;

  /** The share of the change that is added, and that is stated as the error too. */
  private static final double LEFT = 0.75;

  private SampledLimit() {}

  static boolean serves(Payoff payoff) {
    return payoff instanceof ContinuousPayoff
        && payoff
            .exactForm()
            .filter(form -> form instanceof ContinuousCorridor || form instanceof ContinuousExtreme)
            .isPresent();
  }

  /** Returns the job on the fewer dates, with draws of its own. */
  static Job coarser(Job job) {
    return onDates(job, COARSER_DATES).withSeed(job.seed() + 1);
  }

  static Job finer(Job job) {
    return onDates(job, FINER_DATES);
  }

  private static Job onDates(Job job, int count) {
    double maturity = job.payoff().schedule().maturity();
    double[] times =
        IntStream.rangeClosed(0, count).mapToDouble(k -> maturity * k / count).toArray();
    return job.withPayoff(((ContinuousPayoff) job.payoff()).onDates(Schedule.of(maturity, times)));
  }

  /** Returns the limit, given the results of the two jobs. */
  static Result of(Result coarser, Result finer) {
    Estimate far = coarser.estimate();
    Estimate near = finer.estimate();
    double left = LEFT * (near.value() - far.value());
    double bias =
        Math.abs(left)
            + (1 + LEFT) * near.numericalError().orElse(0)
            + LEFT * far.numericalError().orElse(0);
    Estimate limit =
        new Estimate(
            near.value() + left,
            Math.hypot((1 + LEFT) * near.standardError(), LEFT * far.standardError()),
            OptionalDouble.of(bias),
            Math.hypot((1 + LEFT) * near.samplingHalfWidth(), LEFT * far.samplingHalfWidth()));
    return Result.builder(limit, finer.method())
        .seed(finer.seed())
        .paths(coarser.paths() + finer.paths())
        .seconds(coarser.seconds() + finer.seconds())
        .build();
  }
}
