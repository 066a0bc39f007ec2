package dev.saltus.api.sampling;

import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.ExtensionPoint;

/** A way to draw the increments of a Lévy model. Immutable. */
@ExtensionPoint("sampler")
@FunctionalInterface
public interface IncrementSampler {
  /**
   * Does the set-up for one length of step.
   *
   * @throws PricingException if it cannot serve the model; the message names a sampler that can
   */
  StepSampler prepare(StepRequest request);
}
