package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.apache.commons.numbers.complex.Complex;

/** Bochner's test: a transform of a positive measure makes positive semi-definite matrices. */
final class DefinitenessCheck {
  private static final int SIZE = 8;

  private DefinitenessCheck() {}

  /** Checks the Hermitian matrices kernel(u, v) on grids of frequencies around {@code unit}. */
  static void check(BiFunction<Double, Double, Complex> kernel, double unit) {
    for (double share : new double[] {0.1, 0.4, 1.5, 6}) {
      double spacing = share * unit;
      Complex[][] matrix = new Complex[SIZE][SIZE];
      for (int i = 0; i < SIZE; i++) {
        double u = (i + 1) * spacing;
        Arrays.setAll(matrix[i], j -> kernel.apply(u, (j + 1) * spacing));
      }
      assertThat(isDefinite(matrix))
          .as("whether the transform is that of a law, on frequencies %s apart", spacing)
          .isTrue();
    }
  }

  private static boolean isDefinite(Complex[][] matrix) {
    double ridge = 1e-8 * (1 + matrix[SIZE - 1][SIZE - 1].abs());
    for (int k = 0; k < SIZE; k++) {
      double pivot = matrix[k][k].getReal() + ridge;
      if (!(pivot > 0)) {
        return false;
      }
      for (int i = k + 1; i < SIZE; i++) {
        for (int j = k + 1; j < SIZE; j++) {
          matrix[i][j] = matrix[i][j].subtract(matrix[i][k].multiply(matrix[k][j]).divide(pivot));
        }
      }
    }
    return true;
  }
}
