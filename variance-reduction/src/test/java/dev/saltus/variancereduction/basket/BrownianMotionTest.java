package dev.saltus.variancereduction.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class BrownianMotionTest {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  /** Integrates against the density of the supremum. */
  private static double expected(
      double drift, double sigma, double time, double from, DoubleUnaryOperator f) {
    double s = sigma * Math.sqrt(time);
    double rate = 2 * drift / (sigma * sigma);
    return new IterativeLegendreGaussIntegrator(16, 1e-13, 1e-15)
        .integrate(
            100_000,
            y ->
                f.applyAsDouble(y)
                    * (2 / s * NORMAL.density((y - drift * time) / s)
                        - rate
                            * Math.exp(rate * y)
                            * NORMAL.cumulativeProbability((-y - drift * time) / s)),
            from,
            from + Math.abs(drift * time) + 12 * s);
  }

  /** Drifts of 0 and ∓σ²/2 are the removable singularities of the closed forms. */
  @ParameterizedTest
  @ValueSource(
      doubles = {0, 1e-12, 1e-6, -0.02, -0.02 + 1e-9, 0.02, 0.008, 0.0083, 0.03, -0.4, 0.5})
  void supremaAgreeWithQuadrature(double drift) {
    BrownianMotion motion = new BrownianMotion(drift, 0.2);
    assertThat(motion.supremumBeyond(0, 0, 1.5))
        .isCloseTo(expected(drift, 0.2, 1.5, 0, y -> y), within(1e-13));
    for (double level : new double[] {0, 0.1, 0.9}) {
      for (int sign : new int[] {1, -1}) {
        DoubleUnaryOperator option = y -> sign * (Math.exp(sign * y) - Math.exp(sign * level));
        assertThat(motion.supremumBeyond(sign, level, 1.5))
            .isCloseTo(expected(drift, 0.2, 1.5, level, option), within(1e-13));
      }
    }
  }

  /** Equation (9) of Dingeç and Hörmann gives 1.2552787 with the b₁ that they print. */
  @Test
  void theExponentialOfTheSupremumHasTheCorrectedMean() {
    assertThat(1 + new BrownianMotion(0.03, 0.2).supremumBeyond(1, 0, 1.5))
        .isCloseTo(1.2611627, within(5e-8));
  }

  @Test
  void aTinyVolatilityDoesNotOverflow() {
    assertThat(new BrownianMotion(0.05, 1e-5).supremumBeyond(1, 0.02, 1))
        .isCloseTo(Math.exp(0.05) - Math.exp(0.02), within(1e-8));
    assertThat(new BrownianMotion(-0.05, 1e-5).supremumBeyond(1, 0, 1)).isCloseTo(0, within(1e-8));
  }
}
