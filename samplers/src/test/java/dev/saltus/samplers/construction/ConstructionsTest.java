package dev.saltus.samplers.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.testkit.PathConstructionContract;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

final class ConstructionsTest {
  private static final double[] UNEVEN = {
    0, 0.02, 0.1, 0.1, 0.004, 0.3, 0.05, 0.05, 0.2, 0.1, 0.01, 0.07, 0.4
  };

  @Nested
  final class Sequential extends PathConstructionContract {
    @Override
    protected PathConstruction construction() {
      return PathConstruction.SEQUENTIAL;
    }
  }

  @Nested
  final class Bridge extends PathConstructionContract {
    @Override
    protected PathConstruction construction() {
      return BridgeMixing::new;
    }
  }

  @Nested
  final class Pca extends PathConstructionContract {
    @Override
    protected PathConstruction construction() {
      return PcaMixing::new;
    }
  }

  private static RealMatrix matrix(OrthogonalMixing mixing, int size) {
    double[][] rows = MatrixUtils.createRealIdentityMatrix(size).getData();
    mixing.map(rows, size);
    return MatrixUtils.createRealMatrix(rows);
  }

  /** Returns the matrix that takes the steps' scores to the Brownian path. */
  private static RealMatrix summing() {
    RealMatrix summing = MatrixUtils.createRealMatrix(UNEVEN.length, UNEVEN.length);
    for (int date = 0; date < UNEVEN.length; date++) {
      for (int step = 0; step <= date; step++) {
        summing.setEntry(date, step, Math.sqrt(UNEVEN[step]));
      }
    }
    return summing;
  }

  @Test
  void bothMapsAreOrthogonalWhateverTheSteps() {
    double[] many = new SplittableRandom(1).doubles(100).map(u -> Math.pow(u, 20)).toArray();
    for (double[] steps :
        List.of(
            UNEVEN, many, new double[] {1e-14, 1, 1e-14}, new double[] {0, 0, 1}, new double[2])) {
      for (OrthogonalMixing mixing : List.of(new BridgeMixing(steps), new PcaMixing(steps))) {
        RealMatrix q = matrix(mixing, steps.length);
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(steps.length);
        assertThat(q.transpose().multiply(q).subtract(identity).getNorm()).isLessThan(1e-13);
      }
    }
  }

  @Test
  void theBridgeFixesTheEndThenTheMiddleThenTheQuarters() {
    RealMatrix path = summing().multiply(matrix(new BridgeMixing(UNEVEN), UNEVEN.length));
    int[] datesInOrder = {12, 6, 3, 9};
    for (int order = 0; order < datesInOrder.length; order++) {
      double[] row = path.getRow(datesInOrder[order]);
      assertThat(row[order]).isGreaterThan(0.1);
      assertThat(Arrays.stream(row).skip(order + 1).map(Math::abs).sum()).isLessThan(1e-14);
    }
  }

  @Test
  void theLeadingCoordinatesCarryTheEigenvalues() {
    RealMatrix path = summing().multiply(matrix(new PcaMixing(UNEVEN), UNEVEN.length));
    double[] eigenvalues =
        new EigenDecomposition(summing().multiply(summing().transpose())).getRealEigenvalues();
    for (int order = 0; order < 4; order++) {
      assertThat(Math.pow(path.getColumnVector(order).getNorm(), 2))
          .isCloseTo(eigenvalues[order], withinPercentage(0.01));
    }
  }
}
