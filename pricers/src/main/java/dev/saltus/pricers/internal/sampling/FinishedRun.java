package dev.saltus.pricers.internal.sampling;

import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A finished run.
 *
 * @param sample the means and errors of all the integrand's functions
 * @param integrand what was sampled
 * @param convergence the estimate along the way
 * @param warnings about the source or the sample
 * @param shortfall why the goal was not met, if it was not
 */
public record FinishedRun(
    GrowingSample sample,
    Integrand integrand,
    List<Result.Checkpoint> convergence,
    List<String> warnings,
    Optional<String> shortfall) {
  /** Returns the number of paths. */
  public long paths() {
    return sample.points() * integrand.pathsPerPoint();
  }

  /** Returns the estimate of the first function's mean. */
  public Estimate price(OptionalDouble numericalError) {
    return sample.estimate(0, integrand.unseenSize(), integrand.spikeSize(), numericalError);
  }

  /** Starts a result with this run's paths, convergence, warnings and shortfall. */
  public Result.Builder result(Estimate price, Spec method) {
    Result.Builder result =
        Result.builder(price, method).paths(paths()).convergence(convergence).warnings(warnings);
    shortfall.ifPresent(result::missedTolerance);
    return result;
  }
}
