package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.inverters.internal.contour.ConelessLaw;
import dev.saltus.inverters.internal.contour.ContourCdf;

/** Inversion along a straight line by polynomials that are integrated exactly against the wave. */
final class FilonInverter extends BuiltInInverter {
  FilonInverter() {
    super("filon");
  }

  @Override
  Cdf cdf(InversionRequest request) {
    return new ContourCdf(new ConelessLaw(request.law()), request.tolerance());
  }

  static final class InverterFactory extends FixedFactory {
    InverterFactory() {
      super(
          new FilonInverter(),
          "Polynomials along a straight line. Needs neither a cone nor a strip.");
    }
  }
}
