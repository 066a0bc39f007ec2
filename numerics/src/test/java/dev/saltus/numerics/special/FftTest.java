package dev.saltus.numerics.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FftTest {
  @Test
  void convolutionMultipliesPolynomials() {
    Fft fft = Fft.ofAtLeast(6);
    double[] product = Arrays.copyOf(new double[] {4, 0, -1, 5}, fft.length());
    fft.convolveInPlace(fft.spectrum(new double[] {1, 2, 3}), product);
    assertThat(product)
        .containsExactly(
            Arrays.copyOf(new double[] {4, 8, 11, 3, 7, 15}, fft.length()), within(1e-13));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "37, 5", "6, 90"})
  void theFractionalTransformIsTheDirectSum(int terms, int count) {
    double alpha = 0.01234;
    double[] input = new SplittableRandom(3).doubles(2L * terms).toArray();
    double[] output = Fft.chirpZ(input, alpha, count);
    assertThat(output).hasSize(2 * count);
    for (int k = 0; k < count; k++) {
      Complex sum = Complex.ZERO;
      for (int j = 0; j < terms; j++) {
        Complex term = Complex.ofCartesian(input[2 * j], input[2 * j + 1]);
        sum = sum.add(term.multiply(Complex.ofCis(-2 * Math.PI * alpha * j * k)));
      }
      assertThat(Complex.ofCartesian(output[2 * k], output[2 * k + 1]).subtract(sum).abs())
          .isLessThan(1e-12);
    }
  }

  @Test
  void aLargeTransformStartsNoThread() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Fft.ofAtLeast(1 << 18).forward(new double[2 << 18]);
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> !thread.isDaemon())
        .isSubsetOf(before);
  }
}
