package dev.saltus.pricers.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

final class TallyTest {
  private static final double[] VALUES = {1, 2, 2, 3, 12, 4};

  @Test
  void mergedBatchesGiveTheMomentsOfTheWhole() {
    Tally tally = new Tally().add(VALUES, 2).add(Arrays.copyOfRange(VALUES, 2, 6), 4);

    // Deviations from 4 are -3, -2, -2, -1, 8 and 0: squares sum to 82, cubes to 468.
    assertThat(tally.mean()).isCloseTo(4, within(1e-14));
    assertThat(tally.variance()).isCloseTo(82.0 / 5, within(1e-13));
    assertThat(tally.support()).isCloseTo(82.0 * 82 * 82 / (468.0 * 468), within(1e-13));
  }

  @Test
  void supportCountsRareEvents() {
    double[] values = new double[100_000];
    Arrays.fill(values, 500, 507, 3.0);

    assertThat(new Tally().add(values, values.length).support()).isCloseTo(7, within(0.01));
  }

  @Test
  void aSampleIsBlindOnlyIfNextToNothingVaries() {
    double[] values = new double[4096];
    Arrays.fill(values, 0.1);
    assertThat(new Tally().add(values, values.length).isBlind(0)).isTrue();

    values[9] = 50;
    assertThat(new Tally().add(values, values.length).isBlind(0)).isTrue();

    Arrays.setAll(values, i -> i == 9 ? 50 : i % 2);
    assertThat(new Tally().add(values, values.length).isBlind(0)).isFalse();
  }
}
