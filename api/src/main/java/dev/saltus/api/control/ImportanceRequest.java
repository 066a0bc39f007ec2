package dev.saltus.api.control;

import dev.saltus.api.Experimental;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.pricing.Valuation;

/** The paths whose points an {@link ImportanceSampler} may move. */
@Experimental
public interface ImportanceRequest {
  /** Returns the valuation. */
  Valuation valuation();

  /**
   * Returns the model's own generator, which says how many uniforms there are and which drive
   * steps.
   */
  PathGenerator generator();
}
