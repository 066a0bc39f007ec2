package dev.saltus.calibration.factor;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.table.Conventions;
import dev.saltus.formats.table.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A correlation matrix of log-returns. Immutable. */
public final class Correlations {
  /** Entries rounded to two decimals may miss symmetry or definiteness by about this much. */
  private static final double ROUNDING = 0.01;

  private static final int MAX_ASSETS = 40;

  private final RealMatrix matrix;

  private Correlations(RealMatrix matrix) {
    this.matrix = matrix;
  }

  /**
   * Returns the matrix with these rows.
   *
   * @throws InvalidInputException unless it is square, symmetric and positive semidefinite, with
   *     ones on its diagonal, and has from 2 to 40 rows
   */
  public static Correlations of(double[][] rows) {
    int size = rows.length;
    Checks.require(
        size >= 2 && size <= MAX_ASSETS, "assets", size, "number from 2 to " + MAX_ASSETS);
    for (double[] row : rows) {
      Checks.require(
          row.length == size, "correlation", row.length, "have " + size + " entries in each row");
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        String name = "the correlation of assets " + (i + 1) + " and " + (j + 1);
        if (i == j) {
          Checks.require(Math.abs(rows[i][i] - 1) < 1e-9, name, rows[i][i], "be 1");
        } else {
          Checks.require(Math.abs(rows[i][j]) <= 1 + 1e-12, name, rows[i][j], "be in [-1, 1]");
          Checks.require(
              Math.abs(rows[i][j] - rows[j][i]) < 1e-6,
              name,
              rows[i][j],
              "equal its mirror image, " + Checks.text(rows[j][i]));
        }
      }
    }
    RealMatrix given = MatrixUtils.createRealMatrix(rows);
    RealMatrix matrix = given.add(given.transpose()).scalarMultiply(0.5);
    double least =
        Arrays.stream(new EigenDecomposition(matrix).getRealEigenvalues()).min().orElseThrow();
    Checks.require(
        least > -ROUNDING,
        "correlation",
        "an eigenvalue of " + Checks.rounded(least),
        "be positive semidefinite");
    return new Correlations(matrix);
  }

  /**
   * Reads a table of correlations. If it has a header, the assets are found there by name, among
   * any others; if not, its rows are in their order. One triangle is enough.
   */
  public static Correlations read(Path path, Conventions conventions, List<String> assets) {
    Table table = Table.read(path, conventions, assets);
    double[][] rows = CorrelationTable.read(table, assets);
    try {
      return of(rows);
    } catch (InvalidInputException e) {
      throw table.error(Objects.requireNonNull(e.getMessage()));
    }
  }

  /** Returns the number of assets. */
  public int size() {
    return matrix.getRowDimension();
  }

  /** Returns the correlation of two assets. */
  public double get(int first, int second) {
    return matrix.getEntry(first, second);
  }

  /** Returns the largest distance of an entry from the other matrix's. */
  public double distance(Correlations other) {
    return Arrays.stream(matrix.subtract(other.matrix).getData())
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  RealMatrix matrix() {
    return matrix.copy();
  }
}
