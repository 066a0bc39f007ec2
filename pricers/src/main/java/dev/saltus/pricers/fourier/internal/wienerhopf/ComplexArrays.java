package dev.saltus.pricers.fourier.internal.wienerhopf;

import java.util.function.IntFunction;
import org.apache.commons.numbers.complex.Complex;

/** Arithmetic on complex arrays, entry by entry. */
final class ComplexArrays {
  private ComplexArrays() {}

  static double[] of(int size, IntFunction<Complex> entry) {
    double[] array = new double[2 * size];
    for (int i = 0; i < size; i++) {
      set(array, i, entry.apply(i));
    }
    return array;
  }

  static Complex get(double[] array, int index) {
    return Complex.ofCartesian(array[2 * index], array[2 * index + 1]);
  }

  static void set(double[] array, int index, Complex value) {
    array[2 * index] = value.getReal();
    array[2 * index + 1] = value.getImaginary();
  }

  static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int at = 0; at < a.length; at += 2) {
      product[at] = a[at] * b[at] - a[at + 1] * b[at + 1];
      product[at + 1] = a[at] * b[at + 1] + a[at + 1] * b[at];
    }
    return product;
  }

  /** Divides by entries whose squares neither overflow nor vanish. */
  static double[] quotient(double[] a, double[] b) {
    double[] quotient = new double[a.length];
    for (int at = 0; at < a.length; at += 2) {
      double inverse = 1 / (b[at] * b[at] + b[at + 1] * b[at + 1]);
      quotient[at] = (a[at] * b[at] + a[at + 1] * b[at + 1]) * inverse;
      quotient[at + 1] = (a[at + 1] * b[at] - a[at] * b[at + 1]) * inverse;
    }
    return quotient;
  }

  /** Adds a multiple of some terms to a sum. */
  static void addTo(double[] sum, Complex multiple, double[] terms) {
    double re = multiple.getReal();
    double im = multiple.getImaginary();
    for (int at = 0; at < terms.length; at += 2) {
      sum[at] += re * terms[at] - im * terms[at + 1];
      sum[at + 1] += re * terms[at + 1] + im * terms[at];
    }
  }

  /** Returns Σ a × b, with no conjugate. */
  static Complex dot(double[] a, double[] b) {
    double re = 0;
    double im = 0;
    for (int at = 0; at < a.length; at += 2) {
      re += a[at] * b[at] - a[at + 1] * b[at + 1];
      im += a[at] * b[at + 1] + a[at + 1] * b[at];
    }
    return Complex.ofCartesian(re, im);
  }

  /** Returns the sum of the sizes of all real and imaginary parts. */
  static double norm(double[] array) {
    double sum = 0;
    for (double part : array) {
      sum += Math.abs(part);
    }
    return sum;
  }
}
