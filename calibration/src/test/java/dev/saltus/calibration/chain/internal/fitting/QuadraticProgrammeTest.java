package dev.saltus.calibration.chain.internal.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuadraticProgrammeTest {
  /** The nearest rising sequence pools each falling run at its mean. */
  @Test
  void findsTheNearestRisingSequence() {
    double[] data = {0.1, 0.5, 0.3, 0.1, 0.6, 0.9, 0.7};
    EnvelopeMatrix identity = new EnvelopeMatrix(data.length);
    List<QuadraticProgramme.Bound> rising = new ArrayList<>();
    for (int i = 0; i < data.length; i++) {
      identity.add(i, i, 1);
      if (i > 0) {
        rising.add(
            new QuadraticProgramme.Bound(LinearForm.of(i, 1).plus(-1, LinearForm.of(i - 1, 1)), 0));
      }
    }
    QuadraticProgramme programme =
        new QuadraticProgramme(
            identity, Arrays.stream(data).map(x -> -x).toArray(), rising, 1, 1e-10);
    assertThat(programme.solution())
        .containsExactly(new double[] {0.1, 0.3, 0.3, 0.3, 0.6, 0.8, 0.8}, within(1e-8));
    assertThat(IntStream.range(0, rising.size()).filter(programme::isOn)).containsExactly(1, 2, 5);
  }
}
