package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.inverters.internal.hilbert.HilbertCdf;
import dev.saltus.inverters.internal.hilbert.HilbertLine;
import dev.saltus.numerics.law.Moments;

/** Feng and Lin's Hilbert transform, as Chen, Feng and Lin use it; see {@link HilbertLine}. */
final class HilbertInverter extends TruncatedSumInverter {
  /** The weights of two such sums take 130 MB, and every value of the cdf reads one of them. */
  private static final int MAX_TERMS = 1 << 22;

  HilbertInverter() {
    super("hilbert", MAX_TERMS);
  }

  /** Returns the length of the longer of the two sums. */
  @Override
  double terms(InversionRequest request) {
    return Math.max(plan(request, false).terms(), plan(request, true).terms());
  }

  private static HilbertLine.LinePlan plan(InversionRequest request, boolean upper) {
    return new HilbertLine.LinePlan(request.law(), upper, request.tolerance());
  }

  @Override
  Cdf cdf(InversionRequest request) {
    return new HilbertCdf(
        new HilbertLine(plan(request, false)),
        new HilbertLine(plan(request, true)),
        Moments.of(request.law()));
  }

  static final class InverterFactory extends FixedFactory {
    InverterFactory() {
      super(
          new HilbertInverter(),
          "Feng and Lin's Hilbert transform: an even rule. Needs only a strip.");
    }
  }
}
