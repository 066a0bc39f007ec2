package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.PricingException;

/** A Greek's step has left the range in which the run's controls or smoothing serve. */
public final class UnservedStep extends PricingException {
  private static final long serialVersionUID = 1;

  UnservedStep() {
    super("a control or smoothing stops serving the job within a Greek's step; set it to none");
  }
}
