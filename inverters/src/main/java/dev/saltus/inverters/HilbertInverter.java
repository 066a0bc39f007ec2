package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.InversionRequest;

/** Inversion along a straight line. */
final class HilbertInverter extends BuiltInInverter {
  HilbertInverter() {
    super("hilbert", "Feng and Lin's Hilbert transform on a straight line. Needs only a strip.");
  }

  @Override
  Cdf cdf(InversionRequest request) {
    return new ContourCdf(new WithoutCone(request.law()), request.tolerance());
  }
}
