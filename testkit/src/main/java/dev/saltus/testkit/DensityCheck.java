package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Density;
import org.apache.commons.numbers.complex.Complex;

/** Holds a law's closed-form density, if it has one, to its transform. */
final class DensityCheck {
  private static final double STEP = 1.0 / 64;

  private DensityCheck() {}

  /**
   * Integrates exp(iux) − 1 by the trapezoid rule in log |x|. That function vanishes at 0, so a
   * spike or an atom there does no harm.
   */
  static void check(CharacteristicFunction law) {
    law.density().ifPresent(density -> check(law, density));
  }

  private static void check(CharacteristicFunction law, Density density) {
    LogTransform transform = new LogTransform(law, true);
    double width = transform.width();
    double[] frequencies = {0.2 / width, 0.7 / width};
    Complex[] sums = {Complex.ZERO, Complex.ZERO};
    for (int k = -20 * 64; k <= 8 * 64; k++) {
      double size = width * Math.exp(k * STEP);
      for (double x : new double[] {-size, size}) {
        double mass = Math.exp(density.log(x)) * size * STEP;
        for (int j = 0; j < sums.length; j++) {
          sums[j] = sums[j].add(Complex.ofCis(frequencies[j] * x).subtract(1).multiply(mass));
        }
      }
    }
    for (int j = 0; j < sums.length; j++) {
      Complex exact = law.log(Complex.ofCartesian(frequencies[j], 0)).exp();
      assertThat(sums[j].add(1).subtract(exact).abs())
          .as("the gap between the density's transform and the declared one at %s", frequencies[j])
          .isLessThan(transform.hasLightTails() ? 1e-5 : 1e-2);
    }
  }
}
