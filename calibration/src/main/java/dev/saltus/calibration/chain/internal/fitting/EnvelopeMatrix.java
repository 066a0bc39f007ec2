package dev.saltus.calibration.chain.internal.fitting;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * A symmetric matrix of which each row is kept from the diagonal back to its first entry. Its
 * Cholesky factor fills no more than that, so a band with a few full rows at its end is solved in a
 * time that grows only as its length. Commons Math has no such factor.
 */
final class EnvelopeMatrix {
  /** A pivot below this share of its diagonal entry is rounding. */
  private static final double LEAST_PIVOT = 1e-15;

  /** Entry d of row i is that of column i − d. */
  private final double[][] rows;

  EnvelopeMatrix(int size) {
    this(new double[size][1]);
  }

  private EnvelopeMatrix(double[][] rows) {
    this.rows = rows;
  }

  EnvelopeMatrix copy() {
    return new EnvelopeMatrix(Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new));
  }

  /** Adds to an entry, and so to its mirror image. */
  void add(int i, int j, double value) {
    int row = Math.max(i, j);
    int offset = Math.abs(i - j);
    if (offset >= rows[row].length) {
      rows[row] = Arrays.copyOf(rows[row], offset + 1);
    }
    rows[row][offset] += value;
  }

  /** Returns the product with a vector. */
  double[] times(double[] vector) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      product[i] += rows[i][0] * vector[i];
      for (int d = 1; d < rows[i].length; d++) {
        product[i] += rows[i][d] * vector[i - d];
        product[i - d] += rows[i][d] * vector[i];
      }
    }
    return product;
  }

  /**
   * Overwrites a positive definite matrix with its factor, and returns the solver of its equations.
   * That leaves at 0 an unknown whose pivot is lost in rounding.
   */
  UnaryOperator<double[]> factorise() {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int d = row.length - 1; d > 0; d--) {
        row[d] = (row[d] - overlap(row, d, rows[i - d])) / rows[i - d][0];
      }
      double pivot = row[0] - overlap(row, 0, row);
      row[0] = pivot > LEAST_PIVOT * row[0] ? Math.sqrt(pivot) : Double.POSITIVE_INFINITY;
    }
    return this::substitute;
  }

  private static double overlap(double[] row, int offset, double[] earlier) {
    int end = Math.min(row.length - offset, earlier.length);
    double sum = 0;
    for (int m = 1; m < end; m++) {
      sum += row[offset + m] * earlier[m];
    }
    return sum;
  }

  private double[] substitute(double[] right) {
    double[] x = right.clone();
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      double sum = x[i];
      for (int d = 1; d < row.length; d++) {
        sum -= row[d] * x[i - d];
      }
      x[i] = sum / row[0];
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      double[] row = rows[i];
      x[i] /= row[0];
      for (int d = 1; d < row.length; d++) {
        x[i - d] -= row[d] * x[i];
      }
    }
    return x;
  }
}
