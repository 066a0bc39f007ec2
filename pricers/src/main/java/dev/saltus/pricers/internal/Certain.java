package dev.saltus.pricers.internal;

import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The result of a job in which nothing is random. */
public final class Certain {
  private Certain() {}

  /** Returns the value and the Greeks of a request whose valuation has a certain value. */
  public static Result result(PricingRequest request, Spec method) {
    Valuation valuation = request.valuation();
    double value = valuation.certainValue().orElseThrow();
    double rounding = 1e-14 * Math.max(Math.abs(value), valuation.scale());
    Result.Builder result = Result.builder(Estimate.of(value, rounding), method);
    for (Sensitivity sensitivity : request.sensitivities()) {
      DoubleUnaryOperator price =
          shift ->
              sensitivity
                  .at(shift)
                  .certainValue()
                  .orElseThrow(
                      () ->
                          new PricingException(
                              sensitivity.name() + " sets a still model moving; use fourier"));
      Stencil stencil = Stencil.of(sensitivity, valuation, Stencil.WIDEST / 2);
      double greek = stencil.apply(price);
      double noise = rounding * Arrays.stream(stencil.weights()).map(Math::abs).sum();
      double error = Math.abs(stencil.times(2).apply(price) - greek) + noise;
      result.greek(sensitivity.name(), Estimate.of(greek, error));
    }
    return result.build();
  }
}
