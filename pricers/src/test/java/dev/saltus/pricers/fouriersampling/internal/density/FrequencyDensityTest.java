package dev.saltus.pricers.fouriersampling.internal.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class FrequencyDensityTest {
  private static final double[] TAILS = {1, 1 - 1e-12, 0.999, 0.7, 0.5, 0.2, 1e-3, 1e-9, 1e-16};

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.25, 0.49, 1, 1.5, 2, 4})
  void exponentialPowerInvertsItsGammaLaw(double alpha) {
    ExponentialPower axis = new ExponentialPower(alpha, 0.4);
    double[] drawn = new double[1];
    for (double tail : TAILS) {
      double logDensity = axis.draw(tail, drawn, 0);
      double gamma = Math.pow(drawn[0], alpha) / 0.4;
      assertThat(Gamma.regularizedGammaQ(1 / alpha, gamma)).isCloseTo(tail, within(1e-11 * tail));
      assertThat(logDensity).isCloseTo(axis.logDensity(-drawn[0]), within(1e-12));
    }
    double jacobian = alpha * Math.pow(1.3, alpha - 1) / 0.4;
    double expected = new GammaDistribution(1 / alpha, 1).density(Math.pow(1.3, alpha) / 0.4);
    assertThat(2 * Math.exp(axis.logDensity(1.3))).isCloseTo(expected * jacobian, within(1e-13));
  }

  @Test
  void aTableOfCauchysDensityHasItsQuantiles() {
    FrequencyDensity axis = new ModulusEnvelope(x -> -Math.log1p(x * x), 1.0 / 32).axis(8);
    double[] drawn = new double[1];
    for (double tail : new double[] {0.9, 0.5, 1e-2, 1e-8, 1e-15}) {
      axis.draw(tail, drawn, 0);
      assertThat(drawn[0] * Math.tan(Math.PI / 2 * tail)).isCloseTo(1, within(1e-3));
    }
  }

  /** The estimate is unbiased only if this holds, however poor the table is. */
  @Test
  void aTablesDensityIsTheSlopeOfItsDraws() {
    FrequencyDensity axis = new ModulusEnvelope(x -> -x * x / 2, 0.5).axis(2);
    double[] drawn = new double[3];
    for (double tail : new double[] {0.95, 0.6, 0.21, 1e-3, 1e-12}) {
      double logDensity = axis.draw(tail, drawn, 0);
      axis.draw(tail * (1 - 1e-6), drawn, 1);
      axis.draw(tail * (1 + 1e-6), drawn, 2);
      assertThat(logDensity).isCloseTo(axis.logDensity(drawn[0]), within(1e-10));
      assertThat(logDensity).isCloseTo(Math.log(1e-6 * tail / (drawn[1] - drawn[2])), within(1e-6));
    }
  }

  @Test
  void aTableCoversPeaksThatComeBackBetweenItsNodes() {
    DoubleUnaryOperator comb = x -> 100 * (Math.cos(x / 10) - 1) - 2 * Math.log1p(x);
    FrequencyDensity axis = new ModulusEnvelope(comb, 1.0 / 32).axis(8);
    for (int revival = 1; revival <= 5; revival++) {
      double x = 20 * Math.PI * revival;
      assertThat(comb.applyAsDouble(x) - axis.logDensity(x) + axis.logDensity(0)).isLessThan(0.1);
    }
  }
}
