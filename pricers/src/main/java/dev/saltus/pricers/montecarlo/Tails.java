package dev.saltus.pricers.montecarlo;

import dev.saltus.api.model.Strip;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Valuation;
import java.util.List;
import java.util.OptionalDouble;

/** What the model's strip says about the moments of a payoff that grows with the price. */
final class Tails {
  private final Valuation valuation;
  private final Dynamics dynamics;
  private final double growth;

  Tails(Valuation valuation) {
    this.valuation = valuation;
    this.dynamics = valuation.dynamics().orElseThrow();
    this.growth = valuation.payoff().growth();
  }

  /** Returns whether the payoff has a finite moment of this order. */
  boolean hasMoment(double order) {
    return dynamics.hasMoment(order * growth);
  }

  /** Returns whether a variant's response has a finite moment of this order. */
  boolean hasMoment(double order, Variant variant) {
    if (variant.parity() || hasMoment(order)) {
      return true;
    }
    // Under a tilt θ the moment is the untilted mean of payoff^order × exp(−(order − 1)θX).
    double power = order * growth - (order - 1) * (isEvenlyTilted() ? variant.tilt() : 0);
    return power <= 0 || dynamics.hasMoment(power);
  }

  /** Returns whether a tilt is the same on all steps of a single asset's own law. */
  boolean isEvenlyTilted() {
    return dynamics.assets() == 1
        && dynamics.factors().size() == 1
        && dynamics.loading(0, 0) == 1
        && Tilt.weights(valuation.payoff()).isEmpty();
  }

  /**
   * Returns a tilt towards the share measure that restores the fourth moment, or else the variance.
   * The weights put the left tail at risk, so it lies midway between what the two tails allow.
   */
  OptionalDouble restoringTilt() {
    Strip strip = dynamics.strip(0);
    for (int order = 4; order >= 2 && isEvenlyTilted(); order--) {
      double least = Math.max(0, (order * growth - strip.upper()) / (order - 1));
      double most = Math.min(-strip.lower() / (order - 1), strip.upper());
      if (least < most) {
        return OptionalDouble.of(Math.min(Math.max(growth, least * 1.1), (least + most) / 2));
      }
    }
    return OptionalDouble.empty();
  }

  /** Returns the warning that is due if a variant's error bar cannot be relied on. */
  List<String> warnings(Variant variant) {
    if (!hasMoment(2, variant)) {
      return List.of(
          "The payoff has no finite variance under this model, so the standard error understates"
              + " the true error. Price the bounded side, or use the method fourier.");
    }
    if (!hasMoment(4, variant)) {
      return List.of(
          "The payoff has no fourth moment under this model, so the standard error itself varies"
              + " widely from seed to seed.");
    }
    return List.of();
  }
}
