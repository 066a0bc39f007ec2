package dev.saltus.models;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Measure;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The Esscher measure: the model's law weighted by exp(θx), with the θ at which the price grows at
 * the carry. It solves drift + κ(θ + 1) − κ(θ) = carry, with θ and θ + 1 in the strip. The left
 * side rises with θ, so there is at most one root.
 */
public record Esscher() implements Measure {
  /** Ends the search in an unbounded strip; beyond it κ(θ + 1) − κ(θ) has few digits left. */
  private static final double LARGEST_PARAMETER = 1e12;

  private static final int MAX_EVALUATIONS = 10_000;

  @Override
  public LevyModel apply(LevyModel model, double carry) {
    return model.tilted(parameter(model, carry));
  }

  /**
   * Returns θ.
   *
   * @param carry the rate less the dividend yield, a year
   * @throws InvalidInputException if the strip holds none
   */
  public double parameter(LevyModel model, double carry) {
    Strip strip = model.strip();
    double lowest = Math.max(strip.lower(), -LARGEST_PARAMETER);
    double highest = Math.min(strip.upper() - 1, LARGEST_PARAMETER);
    if (lowest >= highest) {
      throw noParameter(strip, "it must be wider than 1");
    }
    UnivariateFunction excess =
        theta -> model.drift() + (model.logMgf(theta + 1) - model.logMgf(theta)) - carry;
    double inner = strip.contains(1) ? 0 : highest - Math.min(1, (highest - lowest) / 2);
    double side = Math.signum(excess.value(inner));
    if (side == 0) {
      return inner;
    }
    double end = side > 0 ? lowest : highest;
    for (double reach = 1; ; reach *= 2) {
      double outer = inner - side * Math.min(reach, Math.abs(end - inner) / 2);
      if (outer == inner || !strip.contains(outer) || !strip.contains(outer + 1)) {
        throw noParameter(
            strip, "no tilt makes the price grow at " + Checks.rounded(carry) + " a year");
      }
      if (side * excess.value(outer) <= 0) {
        return new BrentSolver(1e-16, 1e-16, 0)
            .solve(MAX_EVALUATIONS, excess, Math.min(inner, outer), Math.max(inner, outer));
      }
      inner = outer;
    }
  }

  private static InvalidInputException noParameter(Strip strip, String reason) {
    return new InvalidInputException(
        "measure",
        "no Esscher parameter exists in the model's strip "
            + ("(" + Checks.rounded(strip.lower()) + ", " + Checks.rounded(strip.upper()) + "): ")
            + reason
            + "; use measure: mean-correcting");
  }

  static final class MeasureFactory extends Factory<Measure> {
    MeasureFactory() {
      super(Measure.class, "esscher", "Tilts the law exponentially until it earns the carry");
    }

    @Override
    public Measure create(Arguments arguments) {
      return new Esscher();
    }
  }
}
