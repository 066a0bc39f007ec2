package dev.saltus.pricers.fourier.internal.rate;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** A small square matrix, with real and imaginary parts apart so that its loops vectorise. */
final class ComplexMatrix {
  /** A term residue / (x − pole) of a rational function. */
  private record Fraction(Complex pole, Complex residue) {
    Fraction conjugate() {
      return new Fraction(pole.conj(), residue.conj());
    }
  }

  /**
   * The Padé approximant to exp(x) of degrees 3 over 4. It vanishes far out in the left half-plane,
   * as exp does, so a stiff matrix needs no more squarings than a mild one (Güttel and Nakatsukasa,
   * "Scaled and squared subdiagonal Padé approximation for the matrix exponential").
   */
  private static final List<Fraction> PADE = pade();

  final double[][] re;
  final double[][] im;

  /** Creates the matrix of zeros. */
  ComplexMatrix(int size) {
    this.re = new double[size][size];
    this.im = new double[size][size];
  }

  private static List<Fraction> pade() {
    Fraction first =
        new Fraction(
            Complex.ofCartesian(3.212806896871534, 4.773087433276642),
            Complex.ofCartesian(-11.301539995971487, 12.47167585025023));
    Fraction second =
        new Fraction(
            Complex.ofCartesian(4.787193103128466, 1.5674764168952082),
            Complex.ofCartesian(13.301539995971487, -60.07173273704744));
    return List.of(first, first.conjugate(), second, second.conjugate());
  }

  /** Adds a multiple of a real row to one of this matrix. */
  void addToRow(int row, Complex weight, double[] values) {
    for (int j = 0; j < values.length; j++) {
      re[row][j] += weight.getReal() * values[j];
      im[row][j] += weight.getImaginary() * values[j];
    }
  }

  void addToDiagonal(int row, Complex amount) {
    re[row][row] += amount.getReal();
    im[row][row] += amount.getImaginary();
  }

  /** Adds a multiple of another matrix. */
  void add(Complex weight, ComplexMatrix other) {
    for (int i = 0; i < re.length; i++) {
      addMultiple(weight.getReal(), weight.getImaginary(), other.re[i], other.im[i], re[i], im[i]);
    }
  }

  /**
   * Returns exp(time × this), for eigenvalues that lie to the left or are small. A mode whose
   * exponent is λ comes out with a relative error of 7e-7 λ⁸ / 128^squarings.
   */
  ComplexMatrix exp(double time, int squarings) {
    ComplexMatrix result = new ComplexMatrix(re.length);
    for (Fraction fraction : PADE) {
      ComplexMatrix shifted = new ComplexMatrix(re.length);
      shifted.add(Complex.ofCartesian(Math.scalb(time, -squarings), 0), this);
      for (int i = 0; i < re.length; i++) {
        shifted.addToDiagonal(i, fraction.pole.negate());
      }
      shifted.invert();
      result.add(fraction.residue, shifted);
    }
    for (int i = 0; i < squarings; i++) {
      result = result.squared();
    }
    return result;
  }

  /** Returns how many products of two matrices, or inverses, {@link #exp} takes. */
  static int productsInExp(int squarings) {
    return PADE.size() + squarings;
  }

  private ComplexMatrix squared() {
    ComplexMatrix square = new ComplexMatrix(re.length);
    for (int i = 0; i < re.length; i++) {
      for (int k = 0; k < re.length; k++) {
        addMultiple(re[i][k], im[i][k], re[k], im[k], square.re[i], square.im[i]);
      }
    }
    return square;
  }

  /** Becomes its inverse, by Gauss-Jordan elimination with the largest pivot of each column. */
  void invert() {
    int size = re.length;
    int[] pivots = new int[size];
    for (int k = 0; k < size; k++) {
      pivots[k] = k;
      for (int i = k + 1; i < size; i++) {
        if (norm(i, k) > norm(pivots[k], k)) {
          pivots[k] = i;
        }
      }
      swap(re, k, pivots[k]);
      swap(im, k, pivots[k]);
      eliminate(k);
    }
    for (int k = size - 1; k >= 0; k--) {
      for (int i = 0; i < size && pivots[k] != k; i++) {
        swap(re[i], k, pivots[k]);
        swap(im[i], k, pivots[k]);
      }
    }
  }

  private void eliminate(int k) {
    double[] pivotRe = re[k];
    double[] pivotIm = im[k];
    double inverseRe = pivotRe[k] / norm(k, k);
    double inverseIm = -pivotIm[k] / norm(k, k);
    pivotRe[k] = 1;
    pivotIm[k] = 0;
    for (int j = 0; j < re.length; j++) {
      double real = pivotRe[j] * inverseRe - pivotIm[j] * inverseIm;
      pivotIm[j] = pivotRe[j] * inverseIm + pivotIm[j] * inverseRe;
      pivotRe[j] = real;
    }
    for (int i = 0; i < re.length; i++) {
      if (i != k) {
        double weightRe = -re[i][k];
        double weightIm = -im[i][k];
        re[i][k] = 0;
        im[i][k] = 0;
        addMultiple(weightRe, weightIm, pivotRe, pivotIm, re[i], im[i]);
      }
    }
  }

  private double norm(int row, int column) {
    return re[row][column] * re[row][column] + im[row][column] * im[row][column];
  }

  private static void addMultiple(
      double weightRe, double weightIm, double[] re, double[] im, double[] sumRe, double[] sumIm) {
    for (int j = 0; j < re.length; j++) {
      double real = re[j];
      double imaginary = im[j];
      sumRe[j] += weightRe * real - weightIm * imaginary;
      sumIm[j] += weightRe * imaginary + weightIm * real;
    }
  }

  private static void swap(double[][] rows, int first, int second) {
    double[] kept = rows[first];
    rows[first] = rows[second];
    rows[second] = kept;
  }

  private static void swap(double[] values, int first, int second) {
    double kept = values[first];
    values[first] = values[second];
    values[second] = kept;
  }
}
