package dev.saltus.numerics.chisquared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables against the exact moments of their laws, by quadrature over the score. */
final class ChiSquaredTablesTest {
  private static final int NODES = 20_001;
  private static final double SPACING = 14.0 / (NODES - 1);
  private static final double[] SCORES =
      IntStream.range(0, NODES).mapToDouble(i -> -7 + i * SPACING).toArray();

  private static double mean(IntToDoubleFunction value) {
    return IntStream.range(0, NODES)
            .mapToDouble(i -> value.applyAsDouble(i) * Math.exp(-SCORES[i] * SCORES[i] / 2))
            .sum()
        * SPACING
        / Math.sqrt(2 * Math.PI);
  }

  private static double[] filled(double value) {
    double[] values = new double[NODES];
    Arrays.fill(values, value);
    return values;
  }

  /** Mixed over x, the Bessel count is a Poisson count of mean r²/2. */
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.7, 30, 1e6})
  void noncentralQuantilesAndCountsHaveTheirMoments(double degrees) {
    NoncentralChiTable table = new NoncentralChiTable(degrees);
    BesselCount count = new BesselCount(degrees / 2);
    for (double root : new double[] {0, 0.2, 1.3, 6, 11, 400}) {
      double[] x = new double[NODES];
      double[] means = new double[NODES];
      double[] variances = new double[NODES];
      table.quantiles(filled(root), SCORES, x, means, variances, NODES);
      count.moments(
          Arrays.stream(x).map(each -> root * Math.abs(each)).toArray(), means, variances, NODES);
      double square = degrees + root * root;
      double variance = 2 * degrees + 4 * root * root;
      double poisson = root * root / 2;
      assertThat(mean(i -> x[i] * x[i] - square)).isCloseTo(0, within(1e-5));
      assertThat(mean(i -> Math.pow(x[i] * x[i] - square, 2)))
          .isCloseTo(variance, within(1e-4 * (1 + variance)));
      assertThat(mean(i -> means[i] - poisson)).isCloseTo(0, within(1e-4));
      assertThat(mean(i -> variances[i] + Math.pow(means[i] - poisson, 2)))
          .isCloseTo(poisson, within(1e-4 * (1 + poisson)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 0.01, 0.3, 2, 45, 1e4, 1e10})
  void gammaQuantilesHaveTheirMoments(double shape) {
    double[] draws = filled(shape);
    GammaTable.quantiles(draws, filled(shape), SCORES, new double[NODES], NODES);
    assertThat(mean(i -> draws[i] - shape))
        .isCloseTo(0, within(GammaTable.MEAN_ERROR * Math.max(1, Math.sqrt(shape))));
    assertThat(mean(i -> Math.pow(draws[i] - shape, 2)))
        .isCloseTo(shape, within(1e-6 * Math.max(1, shape)));
  }
}
