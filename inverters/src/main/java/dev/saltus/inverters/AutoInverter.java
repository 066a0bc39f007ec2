package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.InversionRequest;

/** Chooses the fastest inverter that what the model declares allows. */
final class AutoInverter extends BuiltInInverter {
  AutoInverter() {
    super("auto", "The fastest inverter that can serve the model.");
  }

  static BuiltInInverter choose(InversionRequest request) {
    BuiltInInverter sinh = new SinhInverter();
    return sinh.objection(request).isEmpty() ? sinh : new HilbertInverter();
  }

  @Override
  Cdf cdf(InversionRequest request) {
    return choose(request).invert(request);
  }
}
