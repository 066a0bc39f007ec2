package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.InversionRequest;

/** Inversion along a straight line by polynomials that are integrated exactly against the wave. */
final class FilonInverter extends BuiltInInverter {
  FilonInverter() {
    super("filon", "Polynomials along a straight line. Needs neither a cone nor a strip.");
  }

  @Override
  Cdf cdf(InversionRequest request) {
    return new ContourCdf(new WithoutCone(request.law()), request.tolerance());
  }
}
