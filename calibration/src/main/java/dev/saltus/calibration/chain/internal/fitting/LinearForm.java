package dev.saltus.calibration.chain.internal.fitting;

import java.util.Arrays;

/** A sum of multiples of a few entries of a vector. An entry may occur twice. Immutable. */
final class LinearForm {
  private final int[] indices;
  private final double[] factors;

  private LinearForm(int[] indices, double[] factors) {
    this.indices = indices;
    this.factors = factors;
  }

  static LinearForm of(int index, double factor) {
    return new LinearForm(new int[] {index}, new double[] {factor});
  }

  /** Returns this form plus a multiple of another. */
  LinearForm plus(double multiple, LinearForm other) {
    int[] allIndices = Arrays.copyOf(indices, indices.length + other.indices.length);
    double[] allFactors = Arrays.copyOf(factors, allIndices.length);
    for (int k = 0; k < other.indices.length; k++) {
      allIndices[indices.length + k] = other.indices[k];
      allFactors[indices.length + k] = multiple * other.factors[k];
    }
    return new LinearForm(allIndices, allFactors);
  }

  double at(double[] vector) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += factors[k] * vector[indices[k]];
    }
    return sum;
  }

  /** Adds a multiple of its gradient to a vector. */
  void addTo(double[] vector, double multiple) {
    for (int k = 0; k < indices.length; k++) {
      vector[indices[k]] += multiple * factors[k];
    }
  }

  /** Adds the curvature of multiple × this × other to a matrix. */
  void addProductTo(EnvelopeMatrix matrix, double multiple, LinearForm other) {
    for (int k = 0; k < indices.length; k++) {
      for (int l = 0; l < other.indices.length; l++) {
        double entry = multiple * factors[k] * other.factors[l];
        matrix.add(
            indices[k], other.indices[l], indices[k] == other.indices[l] ? 2 * entry : entry);
      }
    }
  }

  /** Adds the curvature of multiple × this² / 2 to a matrix. */
  void addSquareTo(EnvelopeMatrix matrix, double multiple) {
    addProductTo(matrix, multiple / 2, this);
  }
}
