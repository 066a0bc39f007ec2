package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.numerics.law.Moments;
import java.util.Optional;

/** Feng and Lin's Hilbert transform, as Chen, Feng and Lin use it; see {@link HilbertLine}. */
final class HilbertInverter extends BuiltInInverter {
  private static final int MAX_TERMS = 1 << 22;

  HilbertInverter() {
    super("hilbert", "Feng and Lin's Hilbert transform: an even rule. Needs only a strip.");
  }

  /** Returns the number of terms in the longer of the two sums; infinite if there are none. */
  static double terms(InversionRequest request) {
    if (objectionToTruncation(request.law()).isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.max(plan(request, false).terms(), plan(request, true).terms());
  }

  private static HilbertLine.Plan plan(InversionRequest request, boolean upper) {
    return new HilbertLine.Plan(request.law(), upper, request.tolerance());
  }

  @Override
  public Optional<String> objection(InversionRequest request) {
    return objectionToTruncation(request.law())
        .or(() -> terms(request) <= MAX_TERMS ? Optional.empty() : Optional.of(TOO_SLOW));
  }

  @Override
  Cdf cdf(InversionRequest request) {
    return new HilbertCdf(
        new HilbertLine(plan(request, false)),
        new HilbertLine(plan(request, true)),
        Moments.of(request.law()));
  }
}
