package org.example.tempered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.AdditiveModel;
import dev.saltus.testkit.AdditiveModelContract;
import org.junit.jupiter.api.Test;

final class FadingFallsTest extends AdditiveModelContract {
  @Override
  protected AdditiveModel model() {
    return new FadingFalls(0.2, 1.5, 9);
  }

  /** From year 1 to year 4 there are 1.5 falls, and each takes a tenth off the mean price. */
  @Test
  void itsMeanGrowthIsAsMeant() {
    assertThat(model().increment(1, 4).logMgf(1)).isCloseTo(3 * 0.02 - 0.15, within(1e-14));
  }
}
