package dev.saltus.variancereduction.basket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.control.Regression;
import dev.saltus.testkit.RegressionContract;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class BackwardRegressionTest extends RegressionContract {
  private static final int SAMPLES = 2000;

  @Override
  protected Regression regression() {
    return new BackwardRegression(5);
  }

  /** Returns rows of controls and a payoff, made from six independent normals. */
  private static double[][] sample(long seed, UnaryOperator<double[]> row) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(6).toArray())
        .limit(SAMPLES)
        .map(row)
        .toArray(double[][]::new);
  }

  private double[] fit(double[][] rows) {
    return regression().fit(new Covariance(rows).getCovarianceMatrix().getData(), rows.length);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void agreesWithEliminationByRepeatedQrFits(long seed) {
    double[][] rows =
        sample(
            seed,
            z ->
                new double[] {
                  z[0],
                  1e4 * (z[0] + 0.1 * z[1]),
                  z[2] + z[1],
                  1e-3 * z[3],
                  z[4],
                  z[0] + 0.11 * z[1] + 0.1 * z[2] + 0.115 * z[3] + z[5]
                });
    double[] expected = eliminateByQr(rows);
    double[] found = fit(rows);
    for (int j = 0; j < expected.length; j++) {
      assertThat(found[j]).isCloseTo(expected[j], within(1e-9 * Math.abs(expected[j])));
    }
  }

  private static double[] eliminateByQr(double[][] rows) {
    int controls = rows[0].length - 1;
    List<Integer> kept = new ArrayList<>(IntStream.range(0, controls).boxed().toList());
    while (true) {
      OLSMultipleLinearRegression qr = new OLSMultipleLinearRegression();
      qr.newSampleData(
          Arrays.stream(rows).mapToDouble(row -> row[controls]).toArray(),
          Arrays.stream(rows)
              .map(row -> kept.stream().mapToDouble(j -> row[j]).toArray())
              .toArray(double[][]::new));
      double[] beta = qr.estimateRegressionParameters();
      double[] errors = qr.estimateRegressionParametersStandardErrors();
      ToDoubleFunction<Integer> t = j -> Math.abs(beta[j + 1] / errors[j + 1]);
      int weakest =
          IntStream.range(0, kept.size()).boxed().min(Comparator.comparingDouble(t)).orElseThrow();
      if (t.applyAsDouble(weakest) >= 5) {
        double[] all = new double[controls];
        IntStream.range(0, kept.size()).forEach(j -> all[kept.get(j)] = beta[j + 1]);
        return all;
      }
      kept.remove(weakest);
    }
  }

  @Test
  void keepsTheEarlierOfCollinearControlsAndNoConstant() {
    double[] found =
        fit(
            sample(
                7,
                z ->
                    new double[] {
                      3, z[0], 7 * z[0], z[1], z[0] - z[1], 2 * z[0] + z[1] + 0.01 * z[2]
                    }));
    assertThat(found).containsExactly(new double[] {0, 2, 0, 1, 0}, within(2e-3));
    assertThat(new double[] {found[0], found[2], found[4]}).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-7, 0})
  void keepsOnlyTheControlThatLeavesAlmostNothing(double noise) {
    for (long seed = 0; seed < 20; seed++) {
      double[] found =
          fit(
              sample(
                  seed,
                  z ->
                      new double[] {
                        z[0] + 1e-3 * z[1],
                        Math.exp(0.01 * z[0]),
                        100 + z[0],
                        z[2],
                        3 * z[0] + noise * z[3]
                      }));
      assertThat(found[2]).isCloseTo(3, within(1e-5));
      assertThat(new double[] {found[0], found[1], found[3]}).containsOnly(0);
    }
  }

  @Test
  void findsASecondControlBehindOneThatLeavesLittle() {
    double[] found = fit(sample(8, z -> new double[] {z[0], z[1], z[0] + 1e-5 * (z[1] + z[2])}));
    assertThat(found[1]).isCloseTo(1e-5, withinPercentage(10));
  }

  @Test
  void keepsNothingForAConstantPayoffOrATinyPilot() {
    assertThat(fit(sample(9, z -> new double[] {z[0], 1}))).containsExactly(0);
    assertThat(regression().fit(new double[][] {{1, 1}, {1, 1}}, 2)).containsExactly(0);
    assertThat(regression().fit(new double[][] {{1}}, 100)).isEmpty();
  }
}
