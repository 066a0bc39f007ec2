package dev.saltus.calibration.history;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.calibration.internal.DampedNewton;
import dev.saltus.calibration.internal.Objective;
import dev.saltus.calibration.internal.SearchSpace;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;

/**
 * Finds laws that resemble a sample, from typical parameters that may describe a far longer time.
 *
 * <p>Each typical point is moved until its characteristic function matches the sample's. The
 * residuals are in the logarithm of the decay, −ln|φ|, which has a useful slope however wrong the
 * scale is. Low frequencies stand for the cumulants, which a model need not have.
 */
final class StartingPoints {
  /** Frequencies, in units of one over the sample's scale. */
  private static final double[] FREQUENCIES = {0.03, 0.1, 0.25, 0.5, 0.75, 1.4, 2, 3};

  /** Below this size, the sample's characteristic function is mostly noise. */
  private static final double FAINT = 0.15;

  /** So many valid points are matched, out of four times as many, as a model may refuse most. */
  private static final int TYPICAL_POINTS = 24;

  private static final DampedNewton DESCENT = DampedNewton.approximate(60, 0.02, 2e-5);

  private final Likelihood likelihood;
  private final double scale;
  private final double bulk;
  private final Map<Double, Complex> targets = new LinkedHashMap<>();

  private StartingPoints(Likelihood likelihood, SortedReturns sample) {
    this.likelihood = likelihood;
    this.scale = sample.scale();
    this.bulk = sample.characteristicFunction(1 / scale).arg();
    for (double frequency : FREQUENCIES) {
      Complex value = sample.characteristicFunction(frequency / scale);
      if (value.abs() > FAINT && value.abs() < 1) {
        targets.put(frequency, value.log().subtractImaginary(frequency * bulk));
      }
    }
  }

  /** Returns points of the likelihood. */
  static List<double[]> of(SearchSpace space, Likelihood likelihood, SortedReturns sample) {
    StartingPoints starts = new StartingPoints(likelihood, sample);
    Objective objective = Objective.ofResiduals(starts::residuals);
    List<double[]> typical = space.starts(4 * TYPICAL_POINTS);
    List<double[]> matched =
        typical.stream()
            .flatMap(point -> objective.at(point).stream())
            .limit(TYPICAL_POINTS)
            .map(start -> DESCENT.from(objective, start).trial().point())
            .toList();
    return (matched.isEmpty() ? typical : matched).stream().map(starts::placed).toList();
  }

  private double[] placed(double[] point) {
    return likelihood.floats()
        ? DoubleStream.concat(Arrays.stream(point), DoubleStream.of(bulk)).toArray()
        : point;
  }

  private double[] residuals(double[] point) {
    CharacteristicFunction law = likelihood.law(point);
    StepDensity.checkExists(law);
    double lawBulk = Likelihood.bulk(law, scale) / scale;
    DoubleStream.Builder residuals = DoubleStream.builder();
    targets.forEach(
        (frequency, target) -> {
          Complex log =
              law.log(Complex.ofCartesian(frequency / scale, 0))
                  .subtractImaginary(frequency * lawBulk);
          residuals.add(Math.log(log.getReal() / target.getReal()));
          residuals.add(skew(log, frequency) - skew(target, frequency));
        });
    return residuals.build().toArray();
  }

  /** Returns the phase against the decay, which does not depend on the law's scale. */
  private static double skew(Complex log, double frequency) {
    return Math.atan(frequency * log.getImaginary() / log.getReal());
  }
}
