package dev.saltus.numerics.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComplexGammaTest {
  @Test
  void matchesFactorials() {
    assertThat(ComplexGamma.log(Complex.ofCartesian(6, 0)).getReal())
        .isCloseTo(Math.log(120), within(1e-14));
  }

  /** |Γ(½ + iy)|² = π / cosh(πy). */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, -4, 9.9, 150})
  void hasTheKnownModulusOnTheCriticalLine(double y) {
    assertThat(2 * ComplexGamma.log(Complex.ofCartesian(0.5, y)).getReal())
        .isCloseTo(Math.log(Math.PI / Math.cosh(Math.PI * y)), within(1e-12));
  }

  /** Γ(1 + i), from mpmath. */
  @Test
  void hasTheRightPhase() {
    Complex gamma = ComplexGamma.log(Complex.ofCartesian(1, 1)).exp();
    assertThat(gamma.getReal()).isCloseTo(0.498015668118356, within(1e-14));
    assertThat(gamma.getImaginary()).isCloseTo(-0.1549498283018107, within(1e-14));
  }
}
