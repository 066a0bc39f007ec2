package dev.saltus.variancereduction.internal;

import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import java.util.Optional;

/** A basket whose means need only the joint transform of the steps, and so serves clocks too. */
@SuppressWarnings("FunctionalInterfaceMethodChanged") // A lambda is the offer, behind its guard.
@FunctionalInterface
public interface TransformBasket extends BuiltInBasket {
  /** Returns the controls for a valuation whose steps are independent or run on clocks. */
  Optional<Controls> offer(SimulationRequest request);

  @Override
  default Optional<Controls> prepare(SimulationRequest request) {
    Valuation valuation = request.valuation();
    return valuation.increments().isPresent() || valuation.clockedSteps().isPresent()
        ? offer(request)
        : Optional.empty();
  }

  @Override
  default boolean handles(JobFeature feature) {
    return feature == JobFeature.DEPENDENT_STEPS || BuiltInBasket.super.handles(feature);
  }
}
