package dev.saltus.pricers.internal;

import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Valuation;
import java.util.function.Function;

/** The result of a job in which nothing is random. */
public final class DeterministicValue {
  private DeterministicValue() {}

  /** Returns the value and the Greeks of a request whose valuation has a certain value. */
  public static Result result(PricingRequest request, Spec method) {
    Valuation valuation = request.valuation();
    Estimate price = estimate(valuation, valuation.certainValue().orElseThrow());
    Result.Builder result = Result.builder(price, method);
    for (Sensitivity sensitivity : request.sensitivities()) {
      Function<Valuation, Estimate> value =
          moved -> estimate(moved, moved.certainValue().orElseThrow(() -> random(sensitivity)));
      greeks(valuation, value).report(sensitivity, result);
    }
    return result.build();
  }

  /** Returns a certain value with its rounding: a last place for each date, and a few more. */
  public static Estimate estimate(Valuation valuation, double value) {
    double size = Math.max(Math.abs(value), valuation.scale());
    return Estimate.of(value, Math.ulp(size) * (4 + valuation.schedule().size()));
  }

  /** Returns the Greeks of a price that has no resolution to refine. */
  public static ExtrapolatedGreeks greeks(
      Valuation valuation, Function<Valuation, Estimate> price) {
    return new ExtrapolatedGreeks(
        (moved, level) -> {
          Estimate estimate = price.apply(moved);
          return SchemeValue.of(estimate.value(), estimate.halfWidth());
        },
        0,
        () -> 1,
        valuation);
  }

  private static PricingException random(Sensitivity greek) {
    return new PricingException(greek.name() + " makes a deterministic model random; use fourier");
  }
}
