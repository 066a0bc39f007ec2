package dev.saltus.variancereduction.internal;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.pricing.JobFeature;

/**
 * A basket that asks for the law of each step, and so serves additive models too. It takes traits
 * as hints alone, and so serves the paths that stand in for those with cash dividends.
 */
@FunctionalInterface
public interface BuiltInBasket extends ControlBasket {
  @Override
  default boolean handles(JobFeature feature) {
    return feature == JobFeature.CHANGING_LAW || feature == JobFeature.CASH_DIVIDENDS;
  }
}
