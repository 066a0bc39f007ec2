package dev.saltus.variancereduction.basket;

import dev.saltus.api.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A least-squares fit of the last variable that controls can enter and leave, by the sweep operator
 * on the correlation matrix. Variances are fractions of each variable's own.
 *
 * <p>Among included controls the matrix is minus the inverse of their correlations. Between one of
 * them and another variable it is a coefficient, and elsewhere a covariance of residuals.
 */
final class SweptMatrix {
  /** About the error of a correlation that was summed over a pilot. */
  private static final double ROUNDING = 4e-15;

  /** How far above its rounding error a control's own variance must be. */
  private static final double MARGIN = 25;

  private final double[][] matrix;
  private final double[] deviations;
  private final int payoff;
  private final List<Integer> included = new ArrayList<>();

  SweptMatrix(double[][] covariance) {
    int size = covariance.length;
    payoff = size - 1;
    deviations = new double[size];
    Arrays.setAll(deviations, i -> varies(covariance, i) ? Math.sqrt(covariance[i][i]) : 0);
    matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        if (deviations[i] > 0 && deviations[j] > 0) {
          matrix[i][j] = covariance[i][j] / deviations[i] / deviations[j];
          matrix[j][i] = matrix[i][j];
        }
      }
    }
  }

  static boolean varies(double[][] covariance, int variable) {
    return Range.positive().contains(covariance[variable][variable]);
  }

  List<Integer> included() {
    return Collections.unmodifiableList(included);
  }

  /** Returns whether a control has variance that the included ones do not explain. */
  boolean isIndependent(int control) {
    return matrix[control][control] > MARGIN * rounding(control);
  }

  void include(int control) {
    sweep(control, 1);
    included.add(control);
  }

  void exclude(int control) {
    sweep(control, -1);
    included.remove(Integer.valueOf(control));
  }

  /** Returns the payoff's unexplained variance, which rounding may make slightly negative. */
  double residual() {
    return matrix[payoff][payoff];
  }

  /** Returns by how much the residual would rise without an included control. */
  double gain(int control) {
    return -matrix[control][payoff] * matrix[control][payoff] / matrix[control][control];
  }

  /** Returns the included control with the smallest gain; of equals, the last. */
  int weakest() {
    int weakest = included.get(0);
    for (int control : included) {
      weakest = gain(control) <= gain(weakest) ? control : weakest;
    }
    return weakest;
  }

  /** Returns the rounding error of the residual. */
  double rounding() {
    return rounding(payoff);
  }

  private double rounding(int variable) {
    double size = 1;
    for (int control : included) {
      size += Math.abs(matrix[control][variable]);
    }
    return ROUNDING * size * size;
  }

  /** Returns each control's coefficient, in the units of the covariances. */
  double[] coefficients() {
    double[] coefficients = new double[payoff];
    for (int control : included) {
      coefficients[control] = matrix[control][payoff] * deviations[payoff] / deviations[control];
    }
    return coefficients;
  }

  private void sweep(int pivot, int direction) {
    double[] row = matrix[pivot].clone();
    for (int i = 0; i < row.length; i++) {
      double ratio = row[i] / row[pivot];
      for (int j = 0; j < row.length; j++) {
        matrix[i][j] -= ratio * row[j];
      }
    }
    for (int i = 0; i < row.length; i++) {
      matrix[i][pivot] = direction * row[i] / row[pivot];
      matrix[pivot][i] = matrix[i][pivot];
    }
    matrix[pivot][pivot] = -1 / row[pivot];
  }
}
