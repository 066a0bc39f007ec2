package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Checks;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.limit.AmericanOption;
import dev.saltus.pricers.internal.limit.DateLadder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An American option as paths can value it: as a Bermudan, with a bound on what the missing dates
 * are worth.
 */
record SampledAmerican(AmericanOption option) {
  /** The bound is then about 1e-3 of the scale for a year at 5%, and ten times the usual gap. */
  private static final int DATES = 64;

  static Optional<SampledAmerican> of(PricingRequest request) {
    return AmericanOption.of(request.valuation()).map(SampledAmerican::new);
  }

  /** Returns the request that paths value in place of any request. */
  static PricingRequest dated(PricingRequest request) {
    return of(request).map(american -> request.withValuation(american.bermudan())).orElse(request);
  }

  private DateLadder ladder() {
    return DateLadder.of(option.valuation(), DATES);
  }

  private Valuation bermudan() {
    Valuation valuation = option.valuation();
    return option.costOfWaiting() == 0
        ? option.onDividendDates()
        : valuation.onDates(ladder().dates(valuation, 0, true));
  }

  /** Returns the Bermudan's result as the American's. */
  Result restate(Result dated) {
    double gap = option.costOfWaiting() * ladder().longestStep(option.valuation(), 0);
    if (gap == 0) {
      return dated;
    }
    Estimate price = dated.estimate();
    OptionalDouble error = OptionalDouble.of(price.numericalError().orElse(0) + gap);
    return dated.toBuilder()
        .estimate(
            new Estimate(price.value(), price.standardError(), error, price.samplingHalfWidth()))
        .warnings(
            List.of(
                "Paths exercise today and on %s dates only, which lowers the price by at most %s; the numerical error holds that."
                    .formatted(ladder().size(0), Checks.rounded(gap))))
        .build();
  }
}
