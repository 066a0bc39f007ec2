package dev.saltus.api.pricing;

import dev.saltus.api.Experimental;
import dev.saltus.api.plugin.Spec;
import java.util.List;

/**
 * A {@link Pricer} that holds several independent methods. A cross-check runs each of them, where
 * it would otherwise run the pricer once.
 */
@Experimental
public interface IndependentVariants {
  /** Returns the methods that support the request, in job syntax, with the default one first. */
  List<Spec> variants(PricingRequest request);
}
