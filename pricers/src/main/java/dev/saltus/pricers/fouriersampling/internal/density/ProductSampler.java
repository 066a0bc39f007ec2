package dev.saltus.pricers.fouriersampling.internal.density;

import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The density of u = Ax, where the coordinates of x are independent. The real part of an integrand
 * is even, so only the half with x₁ ≥ 0 is drawn. Immutable.
 */
public final class ProductSampler {
  private final List<FrequencyDensity> axes;
  private final double[][] frame;
  private final double[][] inverse;
  private final double logVolume;

  public ProductSampler(RealMatrix frame, List<? extends FrequencyDensity> axes) {
    LUDecomposition factors = new LUDecomposition(frame, 0);
    this.axes = List.copyOf(axes);
    this.frame = frame.getData();
    this.inverse = factors.getSolver().getInverse().getData();
    this.logVolume = Math.log(Math.abs(factors.getDeterminant()));
  }

  /** Returns the sampler whose frequencies are themselves independent. */
  public static ProductSampler of(List<? extends FrequencyDensity> axes) {
    return new ProductSampler(MatrixUtils.createRealIdentityMatrix(axes.size()), axes);
  }

  public int dimensions() {
    return axes.size();
  }

  /**
   * Writes the frequency of one point of the unit cube, and returns the log of its density.
   *
   * @param uniforms by coordinate and point
   * @param work working space of the same length as the frequency
   */
  public double draw(double[][] uniforms, int point, double[] work, double[] frequency) {
    double logDensity = axes.get(0).draw(uniforms[0][point], work, 0) - logVolume;
    for (int j = 1; j < work.length; j++) {
      double uniform = uniforms[j][point];
      logDensity += axes.get(j).draw(2 * Math.min(uniform, 1 - uniform), work, j);
      work[j] = Math.copySign(work[j], uniform - 0.5);
    }
    for (int j = 0; j < work.length; j++) {
      frequency[j] = dot(frame[j], work);
    }
    return logDensity;
  }

  public double logDensity(double[] frequency) {
    double total = -logVolume;
    for (int j = 0; j < frequency.length; j++) {
      total += axes.get(j).logDensity(dot(inverse[j], frequency));
    }
    return total;
  }

  private static double dot(double[] row, double[] vector) {
    double total = 0;
    for (int k = 0; k < row.length; k++) {
      total += row[k] * vector[k];
    }
    return total;
  }
}
