package dev.saltus.assembly.internal.model;

import dev.saltus.api.Checks;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;

/** Looks for the cause of a failure in a model, since a NaN surfaces far from where it was made. */
public final class ExponentDiagnosis {
  /** With the doublings, this spans the frequencies of any step, from decades to minutes. */
  private static final double FIRST_FREQUENCY = 1.0 / 16;

  private static final int DOUBLINGS = 24;

  private ExponentDiagnosis() {}

  /** Returns a sentence on the lowest real frequency at which an exponent is NaN, if one is. */
  public static Optional<String> of(Valuation valuation) {
    List<LevyModel> factors =
        valuation.increments().map(ExponentDiagnosis::processes).orElse(List.of());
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

  private static List<LevyModel> processes(Increments increments) {
    Set<LevyModel> processes = new LinkedHashSet<>();
    for (int date = 0; date < increments.dates(); date++) {
      for (int factor = 0; factor < increments.factors(); factor++) {
        processes.add(increments.law(date, factor).process());
      }
    }
    return List.copyOf(processes);
  }
}
