package dev.saltus.variancereduction.internal;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.pricing.JobFeature;

/** A basket that asks for the law of each step, and so serves additive models too. */
@FunctionalInterface
public interface AdditiveBasket extends ControlBasket {
  @Override
  default boolean handles(JobFeature feature) {
    return feature == JobFeature.CHANGING_LAW;
  }
}
