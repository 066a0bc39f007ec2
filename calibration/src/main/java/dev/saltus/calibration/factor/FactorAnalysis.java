package dev.saltus.calibration.factor;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Standardised loadings B, a row an asset, for which BBᵀ matches a correlation matrix off its
 * diagonal, by iterated principal axes. A row's squared length is the share of that asset's
 * variance which is common.
 */
final class FactorAnalysis {
  /** Each asset keeps a little variance of its own, so that its own factor exists. */
  private static final double MOST_COMMON = 0.995;

  /** Principal axes converge linearly, and slowly where an asset is almost all common. */
  private static final int MAX_ROUNDS = 2000;

  private static final double SETTLED = 1e-11;

  private FactorAnalysis() {}

  /** Returns the loadings on the fewest factors that bring every correlation within a tolerance. */
  static RealMatrix fewest(Correlations target, double tolerance) {
    for (int factors = 1; ; factors++) {
      RealMatrix loadings = loadings(target, factors);
      if (factors == target.size() || implied(loadings).distance(target) <= tolerance) {
        return loadings;
      }
    }
  }

  static RealMatrix loadings(Correlations target, int factors) {
    RealMatrix reduced = target.matrix();
    int size = target.size();
    for (int j = 0; j < size; j++) {
      reduced.setEntry(j, j, 0);
      reduced.setEntry(j, j, reduced.getRowVector(j).getLInfNorm());
    }
    RealMatrix loadings = principalAxes(reduced, factors);
    double change = 1;
    // An eigendecomposition costs the cube of the size, and large matrices settle no further.
    for (int round = 0; round < MAX_ROUNDS / Math.max(1, size / 8) && change > SETTLED; round++) {
      change = 0;
      for (int j = 0; j < size; j++) {
        double common = Math.pow(loadings.getRowVector(j).getNorm(), 2);
        change = Math.max(change, Math.abs(common - reduced.getEntry(j, j)));
        reduced.setEntry(j, j, common);
      }
      loadings = principalAxes(reduced, factors);
    }
    return loadings;
  }

  static Correlations implied(RealMatrix loadings) {
    double[][] products = loadings.multiply(loadings.transpose()).getData();
    IntStream.range(0, products.length).forEach(j -> products[j][j] = 1);
    return Correlations.of(products);
  }

  /** Each axis points the way that most assets load on it, so a common crash is a fall. */
  private static RealMatrix principalAxes(RealMatrix reduced, int factors) {
    EigenDecomposition eigen = new EigenDecomposition(reduced);
    RealMatrix loadings = MatrixUtils.createRealMatrix(reduced.getRowDimension(), factors);
    for (int k = 0; k < factors; k++) {
      RealVector axis = eigen.getEigenvector(k);
      double length = Math.sqrt(Math.max(0, eigen.getRealEigenvalue(k)));
      loadings.setColumnVector(
          k, axis.mapMultiply(Math.copySign(length, Arrays.stream(axis.toArray()).sum())));
    }
    for (int j = 0; j < loadings.getRowDimension(); j++) {
      RealVector row = loadings.getRowVector(j);
      loadings.setRowVector(
          j, row.mapMultiply(Math.min(1, Math.sqrt(MOST_COMMON) / row.getNorm())));
    }
    return loadings;
  }
}
