package dev.saltus.numerics.special;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Fast Fourier transforms and the sums that they speed up, on the calling thread. A complex array
 * holds real and imaginary parts in turn. An instance is immutable, and costs about as much to make
 * as one transform.
 */
public final class Fft {
  static {
    // With more threads JTransforms starts a pool, which keeps the JVM alive for a minute.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final int length;
  private final DoubleFFT_1D plan;

  private Fft(int length) {
    this.length = length;
    this.plan = new DoubleFFT_1D(length);
  }

  /** Returns the transform of the least power of two that is at least {@code length} and 2. */
  public static Fft ofAtLeast(int length) {
    Range.closed(1, 1 << 28).check("length", length);
    return new Fft(Math.max(2, Integer.highestOneBit(2 * length - 1)));
  }

  /** Returns the number of points, n. */
  public int length() {
    return length;
  }

  /** Replaces n complex a_j by Σ_j a_j exp(−2πi jk/n). */
  public void forward(double[] complex) {
    plan.complexForward(complex);
  }

  /** Undoes {@link #forward}. */
  public void inverse(double[] complex) {
    plan.complexInverse(complex, true);
  }

  /**
   * Returns the spectrum of at most n reals, padded with zeros. Entries 2k and 2k + 1 hold the real
   * and imaginary parts of frequency k below n/2, except that entry 1 holds the real frequency n/2.
   */
  public double[] spectrum(double[] reals) {
    Checks.require(reals.length <= length, "length", reals.length, "be at most " + length);
    double[] packed = Arrays.copyOf(reals, length);
    plan.realForward(packed);
    return packed;
  }

  /** Replaces exactly n reals by their {@link #spectrum}. */
  public void toSpectrum(double[] reals) {
    Checks.require(reals.length == length, "length", reals.length, "be " + length);
    plan.realForward(reals);
  }

  /** Undoes {@link #toSpectrum}. */
  public void fromSpectrum(double[] packed) {
    plan.realInverse(packed, true);
  }

  /** Replaces exactly n reals by their circular convolution with those behind a spectrum. */
  public void convolveInPlace(double[] spectrum, double[] reals) {
    toSpectrum(reals);
    reals[0] *= spectrum[0];
    reals[1] *= spectrum[1];
    multiply(reals, spectrum, 2);
    fromSpectrum(reals);
  }

  /**
   * Returns the product of a complex Toeplitz matrix and a complex vector of m entries: y_k = Σ_j
   * t_(k−j) v_j.
   *
   * @param diagonals t_(1−m), ..., t_(rows−1)
   */
  public static double[] toeplitz(double[] diagonals, double[] vector) {
    Fft fft = ofAtLeast(diagonals.length / 2);
    double[] product = Arrays.copyOf(diagonals, 2 * fft.length);
    double[] padded = Arrays.copyOf(vector, 2 * fft.length);
    fft.forward(product);
    fft.forward(padded);
    multiply(product, padded, 0);
    fft.inverse(product);
    return Arrays.copyOfRange(product, vector.length - 2, diagonals.length);
  }

  /**
   * Returns the fractional transform y_k = Σ_j a_j exp(−2πi α jk) of a complex array, for k below
   * {@code count}. Since 2jk = j² + k² − (k − j)², it is a Toeplitz product (Bluestein's chirp).
   */
  public static double[] chirpZ(double[] complex, double alpha, int count) {
    int terms = complex.length / 2;
    double[] chirp = chirp(alpha, Math.max(terms, count));
    double[] diagonals = new double[2 * (terms + count - 1)];
    for (int d = 1 - terms; d < count; d++) {
      diagonals[2 * (d + terms - 1)] = chirp[2 * Math.abs(d)];
      diagonals[2 * (d + terms - 1) + 1] = -chirp[2 * Math.abs(d) + 1];
    }
    double[] weighted = complex.clone();
    multiply(weighted, chirp, 0);
    double[] result = toeplitz(diagonals, weighted);
    multiply(result, chirp, 0);
    return result;
  }

  /** Returns exp(−πi α j²). Whole turns are dropped exactly, as they would swamp the fraction. */
  private static double[] chirp(double alpha, int count) {
    double[] chirp = new double[2 * count];
    for (int j = 0; j < count; j++) {
      double square = (double) j * j;
      double turns = 0.5 * alpha * square;
      double fraction = (turns - Math.rint(turns)) + Math.fma(0.5 * alpha, square, -turns);
      chirp[2 * j] = Math.cos(2 * Math.PI * fraction);
      chirp[2 * j + 1] = -Math.sin(2 * Math.PI * fraction);
    }
    return chirp;
  }

  private static void multiply(double[] target, double[] factors, int from) {
    for (int i = from; i < target.length; i += 2) {
      double re = target[i] * factors[i] - target[i + 1] * factors[i + 1];
      target[i + 1] = target[i] * factors[i + 1] + target[i + 1] * factors[i];
      target[i] = re;
    }
  }
}
