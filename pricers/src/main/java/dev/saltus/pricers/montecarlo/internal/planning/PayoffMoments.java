package dev.saltus.pricers.montecarlo.internal.planning;

import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.Rainbow;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.law.LogReturnSum;
import dev.saltus.pricers.montecarlo.internal.estimator.PayoffTreatment;
import dev.saltus.pricers.montecarlo.internal.path.ExponentialTilt;
import dev.saltus.pricers.montecarlo.internal.path.PathGenerators;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** What the model's strip says about the moments of a payoff that grows with the price. */
public final class PayoffMoments {
  /**
   * A tilt stays this far above the least that restores a moment, which would still be huge there.
   */
  private static final double TILT_MARGIN = 1.1;

  private final Valuation valuation;
  private final Strip strip;
  private final double growth;

  public PayoffMoments(Valuation valuation) {
    this.valuation = valuation;
    this.strip =
        valuation.payoff().exactForm().orElse(null) instanceof Rainbow rainbow
                && !rainbow.best()
                && valuation.increments().isPresent()
            ? stripOfLowest(valuation.increments().get())
            : PathGenerators.strip(valuation);
    this.growth = valuation.payoff().growth();
  }

  /**
   * The lowest price is at most each price, and at most their geometric mean, so it has every
   * moment that one of those has.
   */
  private static Strip stripOfLowest(Increments steps) {
    double[][] even = new double[steps.assets()][steps.dates()];
    Arrays.stream(even).forEach(byDate -> byDate[steps.dates() - 1] = 1.0 / steps.assets());
    double ofMean =
        new LogReturnSum(steps, Weights.of(new double[steps.assets()], even)).strip().upper();
    return new Strip(
        0,
        IntStream.range(0, steps.assets())
            .mapToDouble(asset -> steps.strip(asset).upper())
            .reduce(ofMean, Math::max));
  }

  /** Returns whether the price that the payoff grows with has a finite variance. */
  boolean priceHasVariance() {
    return strip.contains(2);
  }

  /** Returns whether the payoff has a finite moment of this order. */
  public boolean hasMoment(double order) {
    return strip.contains(order * growth);
  }

  /** Returns whether a treatment's payoff has a finite moment of this order. */
  boolean hasMoment(double order, PayoffTreatment treatment) {
    if (treatment.parity() || hasMoment(order)) {
      return true;
    }
    // Under a tilt θ the moment is the untilted mean of payoff^order × exp(−(order − 1)θX).
    double power = order * growth - (order - 1) * (isEvenlyTilted() ? treatment.tilt() : 0);
    return power <= 0 || strip.contains(power);
  }

  /** Returns whether a tilt is the same on all steps of a single asset's own law. */
  boolean isEvenlyTilted() {
    return valuation.increments().filter(Increments::isOneFactor).isPresent()
        && ExponentialTilt.weights(valuation.payoff()).isEmpty();
  }

  /**
   * Returns a tilt towards the share measure that restores the fourth moment, or else the variance.
   * Large weights come from the left tail, so it lies midway between what the two tails allow.
   */
  OptionalDouble restoringTilt() {

    for (int order = 4; order >= 2 && isEvenlyTilted(); order--) {
      double least = Math.max(0, (order * growth - strip.upper()) / (order - 1));
      double most = Math.min(-strip.lower() / (order - 1), strip.upper());
      if (least < most) {
        return OptionalDouble.of(
            Math.min(Math.max(growth, least * TILT_MARGIN), (least + most) / 2));
      }
    }
    return OptionalDouble.empty();
  }

  /** Returns the warning that is due if a treatment's error bar cannot be relied on. */
  public List<String> warnings(PayoffTreatment treatment) {
    if (!hasMoment(2, treatment)) {
      return List.of(
          "The payoff has no finite variance under this model, so the standard error understates"
              + " the true error. Price its bounded side, such as the put, or take a method that does not sample paths.");
    }
    if (!hasMoment(4, treatment)) {
      return List.of(
          "The payoff has no fourth moment under this model, so the standard error itself varies"
              + " widely from seed to seed.");
    }
    return List.of();
  }
}
