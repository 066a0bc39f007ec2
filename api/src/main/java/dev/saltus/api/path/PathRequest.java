package dev.saltus.api.path;

import dev.saltus.api.Experimental;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.StepSampler;

/** The paths that are wanted, and the engine's samplers from which they may be made. */
@Experimental
public interface PathRequest {
  /** Returns the valuation, whose schedule has the dates. */
  Valuation valuation();

  /** Returns the bias that one step may add, in the sense of {@link PathGenerator#errorBound}. */
  double accuracy();

  /**
   * Returns the job's sampler for a law that takes time. Its draws carry E[exp(zX)] for z from
   * lowestMoment ≤ 0 to highestMoment ≥ 0, and leave out the law's shift.
   */
  StepSampler sampler(StepLaw law, double lowestMoment, double highestMoment);
}
