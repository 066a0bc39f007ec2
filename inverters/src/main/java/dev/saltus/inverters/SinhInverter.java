package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Strip;
import dev.saltus.inverters.internal.contour.ContourCdf;
import dev.saltus.numerics.contour.InverseTransform;
import java.util.Optional;

/** Inversion along a contour that bends into the model's cone; see {@link InverseTransform}. */
final class SinhInverter extends BuiltInInverter {
  SinhInverter() {
    super("sinh");
  }

  @Override
  public Optional<String> objection(InversionRequest request) {
    CharacteristicFunction law = request.law();
    if (law.cone() == 0 && law.atom() < 1) {
      return Optional.of("the model declares no cone");
    }
    if (law.strip().equals(Strip.NONE)) {
      return Optional.of("the model has no strip in which a contour could cross the axis");
    }
    return Optional.empty();
  }

  @Override
  Cdf cdf(InversionRequest request) {
    return new ContourCdf(request.law(), request.tolerance());
  }

  static final class InverterFactory extends FixedFactory {
    InverterFactory() {
      super(
          new SinhInverter(),
          "A bent contour: few nodes however short the step. Needs the model's cone.");
    }
  }
}
