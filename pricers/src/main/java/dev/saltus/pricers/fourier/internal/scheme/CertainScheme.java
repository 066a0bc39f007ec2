package dev.saltus.pricers.fourier.internal.scheme;

import dev.saltus.api.PricingException;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.internal.DeterministicValue;
import dev.saltus.pricers.internal.SchemeValue;

/** Values a dated contract under a model that never moves. */
public record CertainScheme() implements Scheme {
  @Override
  public int levels() {
    return 1;
  }

  @Override
  public double cost() {
    return 0;
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    double value =
        valuation
            .certainValue()
            .orElseThrow(() -> new PricingException("a Greek makes a deterministic model random"));
    return SchemeValue.of(value, DeterministicValue.estimate(valuation, value).halfWidth());
  }

  @Override
  public PriceBounds bounds() {
    return PriceBounds.NONE;
  }
}
