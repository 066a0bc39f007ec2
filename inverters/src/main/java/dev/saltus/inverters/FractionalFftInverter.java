package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.inverters.internal.regularised.RegularisedCdf;
import dev.saltus.inverters.internal.regularised.RegularisedPlan;

/** Ballotta and Kyriakou's regularised inversion; see {@link RegularisedPlan}. */
final class FractionalFftInverter extends TruncatedSumInverter {
  /** The FFT of a longer sum would take more than an ordinary heap. */
  private static final int MAX_TERMS = 5 << 20;

  FractionalFftInverter() {
    super("fractional-fft", MAX_TERMS);
  }

  @Override
  double terms(InversionRequest request) {
    return plan(request).terms();
  }

  private static RegularisedPlan plan(InversionRequest request) {
    return new RegularisedPlan(request.law(), request.tolerance());
  }

  @Override
  Cdf cdf(InversionRequest request) {
    return new RegularisedCdf(plan(request));
  }

  static final class InverterFactory extends FixedFactory {
    InverterFactory() {
      super(
          new FractionalFftInverter(),
          "Ballotta and Kyriakou's regularised cdf on a grid, by the fractional FFT.");
    }
  }
}
