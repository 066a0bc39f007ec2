package dev.saltus.calibration.history;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LevyModel;
import dev.saltus.calibration.internal.Objective;
import dev.saltus.calibration.internal.SearchSpace;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.apache.commons.numbers.complex.Complex;

/**
 * The log-densities of a sample as a function of a point.
 *
 * <p>The law is placed in one of two ways. If it floats, the point has one more coordinate: the
 * distance of the law's bulk from the sample's median, in scales, which hardly interacts with the
 * others. Otherwise its shift is pinned to a value, or is the model's own.
 */
final class Likelihood {
  /** Up to this many returns, inverting at each costs no more than a grid. */
  private static final int FEW = 80;

  private final SearchSpace space;
  private final SortedReturns sample;
  private final OptionalDouble pin;

  Likelihood(SearchSpace space, SortedReturns sample) {
    this(space, sample, OptionalDouble.empty());
  }

  private Likelihood(SearchSpace space, SortedReturns sample, OptionalDouble pin) {
    this.space = space;
    this.sample = sample;
    this.pin = pin;
  }

  Likelihood pinnedAt(double shift) {
    return new Likelihood(space, sample, OptionalDouble.of(shift));
  }

  boolean floats() {
    return pin.isEmpty() && !space.isLocationFixed();
  }

  /** Returns the law of one step, at the model's own location. */
  CharacteristicFunction law(double[] point) {
    return ((LevyModel) space.model(point)).logReturn(1);
  }

  /** Returns the shift at which the law is placed. */
  double shift(CharacteristicFunction law, double[] point) {
    if (!floats()) {
      return pin.orElse(law.shift());
    }
    return sample.median() + point[point.length - 1] * sample.scale() - bulk(law, sample.scale());
  }

  /** Returns the phase of φ(1/scale) as a distance: like a mean, but every law has one. */
  static double bulk(CharacteristicFunction law, double scale) {
    return law.log(Complex.ofCartesian(1 / scale, 0)).getImaginary() * scale;
  }

  /** Returns the objective that is quickest to evaluate. */
  Objective rough() {
    return Objective.ofLogDensities(
        point -> withoutSpike(logDensities(point, law -> sample.size() > FEW)));
  }

  /** Returns the objective that interpolates only a density that has no closed form. */
  Objective fine() {
    return Objective.ofLogDensities(
        point ->
            withoutSpike(
                logDensities(point, law -> sample.size() > FEW && law.density().isEmpty())));
  }

  double scale() {
    return sample.scale();
  }

  private double[] withoutSpike(double[] logDensities) {
    sample
        .spike(logDensities, 0)
        .ifPresent(
            value -> {
              throw new PricingException(
                  "the law has a spike on the repeated return " + Checks.text(value));
            });
    return logDensities;
  }

  private double[] logDensities(double[] point, Predicate<CharacteristicFunction> interpolated) {
    CharacteristicFunction law = law(point);
    double shift = shift(law, point);
    StepDensity density = new StepDensity(law, sample.scale());
    DensityGrid below = new DensityGrid(density, -1, sample.median() - shift, sample.scale());
    DensityGrid above = new DensityGrid(density, 1, sample.median() - shift, sample.scale());
    boolean direct = !interpolated.test(law);
    double[] logs = new double[sample.size()];
    for (int i = 0; i < logs.length; i++) {
      double x = sample.value(i) - shift;
      logs[i] = direct || density.isAtShift(x) ? density.log(x) : (x < 0 ? below : above).log(x);
    }
    return logs;
  }
}
