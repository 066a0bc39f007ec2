package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.InversionRequest;
import java.util.Optional;

/** Ballotta and Kyriakou's regularised inversion; see {@link RegularisedPlan}. */
final class FractionalFftInverter extends BuiltInInverter {
  private static final int MAX_TERMS = 5 << 20;

  FractionalFftInverter() {
    super(
        "fractional-fft",
        "Ballotta and Kyriakou's regularised cdf on a grid, by the fractional FFT.");
  }

  @Override
  public Optional<String> objection(InversionRequest request) {
    return objectionToTruncation(request.law())
        .or(() -> plan(request).terms() <= MAX_TERMS ? Optional.empty() : Optional.of(TOO_SLOW));
  }

  private static RegularisedPlan plan(InversionRequest request) {
    return new RegularisedPlan(request.law(), request.tolerance());
  }

  @Override
  Cdf cdf(InversionRequest request) {
    return new RegularisedCdf(plan(request));
  }
}
