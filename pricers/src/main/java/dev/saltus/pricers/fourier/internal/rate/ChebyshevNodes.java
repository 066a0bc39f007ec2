package dev.saltus.pricers.fourier.internal.rate;

/** The extremes of a Chebyshev polynomial across an interval, both ends among them, in order. */
record ChebyshevNodes(double from, double to, int count) {
  double node(int index) {
    double sine = Math.sin(Math.PI / 2 * index / (count - 1));
    return from + (to - from) * sine * sine;
  }

  /** Returns each node's weight in the polynomial through them all, at a point. */
  double[] weightsAt(double point) {
    double[] weights = new double[count];
    double sum = 0;
    for (int j = 0; j < count; j++) {
      weights[j] = barycentric(j) / (point - node(j));
      if (Double.isInfinite(weights[j])) {
        double[] unit = new double[count];
        unit[j] = 1;
        return unit;
      }
      sum += weights[j];
    }
    for (int j = 0; j < count; j++) {
      weights[j] /= sum;
    }
    return weights;
  }

  /** Returns the matrix that takes values on the nodes to that polynomial's slopes there. */
  double[][] derivative() {
    double[][] matrix = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        if (j != i) {
          matrix[i][j] = barycentric(j) / barycentric(i) / (node(i) - node(j));
          matrix[i][i] -= matrix[i][j];
        }
      }
    }
    return matrix;
  }

  private double barycentric(int index) {
    return (index % 2 == 0 ? 1 : -1) * (index == 0 || index == count - 1 ? 0.5 : 1);
  }
}
