package dev.saltus.numerics.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.junit.jupiter.api.Test;

class FastNormalTest {
  @Test
  void quantilesAreWithinTheirBoundInBothTails() {
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 50_000; i++) {
      double u = i % 2 == 0 ? random.nextDouble() : Math.exp(-60 * random.nextDouble());
      double exact = -Math.sqrt(2) * InverseErfc.value(2 * u);
      assertThat(FastNormal.quantile(u)).isCloseTo(exact, within(1e-11));
    }
    assertThat(FastNormal.quantile(0.5)).isZero();
    assertThat(FastNormal.quantile(0)).isBetween(-40.0, -37.0);
    assertThat(FastNormal.quantile(1)).isBetween(8.0, 9.0);
  }

  @Test
  void theCdfKeepsItsDigits() {
    for (int i = -12_000; i <= 9_000; i++) {
      double z = i / 997.0;
      assertThat(FastNormal.cdf(z) / (0.5 * Erfc.value(-z / Math.sqrt(2))))
          .isCloseTo(1, within(1e-11));
    }
  }

  @Test
  void blocksWorkInPlaceOnTheirCountAlone() {
    double[] values = {0.025, 0.7, 9};
    FastNormal.quantiles(values, values, 2);
    assertThat(values[0]).isCloseTo(-1.959963984540054, within(1e-11));
    assertThat(FastNormal.cdf(values[1])).isCloseTo(0.7, within(1e-11));
    assertThat(values[2]).isEqualTo(9);
  }
}
