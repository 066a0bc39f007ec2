package dev.saltus.api.pricing;

import dev.saltus.api.Experimental;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.ExtensionPoint;
import dev.saltus.api.plugin.Spec;
import java.util.Optional;

/** A method of valuation, set up with its job's keys. Immutable. */
@ExtensionPoint("method")
public interface Pricer extends FeatureAware {
  /** Returns whether it can price the request, and at about what cost. It must answer quickly. */
  Support support(PricingRequest request);

  /**
   * Values a request that it supports, and each of its sensitivities.
   *
   * @throws PricingException if it can give no number that it stands behind
   */
  Result price(PricingRequest request);

  /**
   * By default a pricer is asked about every model, since a {@link Valuation} offers only those
   * views of it that are true.
   */
  @Override
  default boolean handles(JobFeature feature) {
    return feature == JobFeature.CHANGING_LAW || feature == JobFeature.DEPENDENT_STEPS;
  }

  /** Rebuilds, on another machine, the work whose {@link BlockWork#plan} this is. */
  @Experimental
  default Optional<BlockWork> restore(PricingRequest request, Spec plan) {
    return Optional.empty();
  }
}
