package dev.saltus.assembly.internal.model;

import dev.saltus.api.Checks;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Valuation;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** Looks for the cause of a failure in a model, since a NaN surfaces far from where it was made. */
public final class ExponentDiagnosis {
  private static final double FIRST_FREQUENCY = 1.0 / 16;
  private static final int DOUBLINGS = 24;

  private ExponentDiagnosis() {}

  /** Returns a sentence on the lowest real frequency at which an exponent is NaN, if one is. */
  public static Optional<String> of(Valuation valuation) {
    List<LevyModel> factors = valuation.dynamics().map(Dynamics::factors).orElse(List.of());
    for (int i = 0; i <= DOUBLINGS; i++) {
      double u = Math.scalb(FIRST_FREQUENCY, i);
      for (LevyModel factor : factors) {
        if (factor.exponent(Complex.ofCartesian(u, 0)).isNaN()) {
          return Optional.of("the model's exponent is NaN at u = " + Checks.text(u));
        }
      }
    }
    return Optional.empty();
  }
}
