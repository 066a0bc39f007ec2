package dev.saltus.numerics.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class BlockExpTest {
  @Test
  void agreesWithTheLibraryNearAndFar() {
    double[] x =
        IntStream.rangeClosed(-5000, 5000).mapToDouble(i -> Math.sinh(i * 1.4e-3)).toArray();
    double[] out = new double[x.length];

    BlockExp.all(x, out, x.length);

    for (int i = 0; i < x.length; i++) {
      assertThat(out[i] / StrictMath.exp(x[i])).as("at %s", x[i]).isCloseTo(1, within(1e-14));
    }
  }
}
