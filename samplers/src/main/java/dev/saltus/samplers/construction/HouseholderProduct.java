package dev.saltus.samplers.construction;

import java.util.Arrays;

/**
 * An orthogonal matrix whose first k columns orthonormalise k given vectors, held as k Householder
 * reflections. A library's QR would give it in full, at the square of the number of dates.
 */
final class HouseholderProduct {
  /** Reflection j is I − u uᵀ, where u is 0 before entry j, and |u|² is 2 or, for none, 0. */
  private final double[][] mirrors;

  HouseholderProduct(double[][] vectors) {
    mirrors = new double[vectors.length][];
    for (int j = 0; j < vectors.length; j++) {
      double[] mirror = vectors[j].clone();
      for (int earlier = 0; earlier < j; earlier++) {
        reflect(mirrors[earlier], mirror);
      }
      Arrays.fill(mirror, 0, j, 0);
      // One sign throughout, so that the matrix moves smoothly with the vectors.
      mirror[j] -= Math.sqrt(dot(mirror, mirror));
      double square = dot(mirror, mirror);
      double scale = square > 1e-290 ? Math.sqrt(2 / square) : 0;
      mirrors[j] = Arrays.stream(mirror).map(entry -> entry * scale).toArray();
    }
  }

  /** Returns one of the first k columns. */
  double[] column(int index) {
    double[] column = new double[mirrors[index].length];
    column[index] = 1;
    for (int j = index; j >= 0; j--) {
      reflect(mirrors[j], column);
    }
    return column;
  }

  /** Multiplies each of the {@code count} columns of {@code rows} by the matrix. */
  void apply(double[][] rows, int count) {
    double[] projections = new double[count];
    for (int j = mirrors.length - 1; j >= 0; j--) {
      double[] mirror = mirrors[j];
      Arrays.fill(projections, 0);
      for (int k = j; k < mirror.length; k++) {
        addMultiple(mirror[k], rows[k], projections, count);
      }
      for (int k = j; k < mirror.length; k++) {
        addMultiple(-mirror[k], projections, rows[k], count);
      }
    }
  }

  private static void reflect(double[] mirror, double[] vector) {
    addMultiple(-dot(mirror, vector), mirror, vector, vector.length);
  }

  private static void addMultiple(double factor, double[] from, double[] to, int count) {
    for (int i = 0; i < count; i++) {
      to[i] += factor * from[i];
    }
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }
}
