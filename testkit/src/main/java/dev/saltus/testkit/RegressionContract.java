package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.control.Regression;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every {@link Regression} must obey: it removes variance, also from a singular pilot. */
public abstract class RegressionContract {
  /** Creates the tests. */
  protected RegressionContract() {}

  /** Returns the regression. */
  protected abstract Regression regression();

  /** The payoff is 2a − b + 0.1c, and the controls are a and b. */
  @Test
  public final void strongControlsAreUsed() {
    assertThat(residual(new double[][] {{1, 0, 0}, {0, 1, 0}, {2, -1, 0.1}})).isLessThan(0.011);
  }

  /** Constant, repeated and dependent controls do no harm. */
  @Test
  public final void singularPilotsAreSurvived() {
    double[][] loadings = {{0, 0, 0}, {1, 0, 0}, {1e6, 0, 0}, {0, 1, 0}, {1, 1, 0}, {2, -1, 0.1}};
    assertThat(residual(loadings)).isLessThan(0.011);
    assertThat(residual(new double[][] {{1, 0, 0}, {3, 0, 0}})).isLessThan(1e-3);
    assertThat(residual(new double[][] {{1, 0, 0}, {0, 0, 0}})).isZero();
  }

  /** Returns the variance left where each variable has these loadings on independent normals. */
  private double residual(double[][] loadings) {
    int size = loadings.length;
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] row = loadings[i];
      Arrays.setAll(covariance[i], j -> dot(row, loadings[j]));
    }
    double[] coefficients = regression().fit(covariance, 10_000);
    assertThat(coefficients).hasSize(size - 1);
    double[] left = loadings[size - 1].clone();
    for (int j = 0; j < size - 1; j++) {
      for (int k = 0; k < left.length; k++) {
        left[k] -= coefficients[j] * loadings[j][k];
      }
    }
    return dot(left, left);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
  }
}
