package org.example.tempered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.LevyModel;
import dev.saltus.testkit.LevyModelContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

final class NormalTemperedStableTest {
  @Nested
  final class ManySmallJumps extends LevyModelContract {
    @Override
    protected LevyModel model() {
      return new NormalTemperedStable(15, -5, 0.15, 1.3);
    }
  }

  @Nested
  final class FewSmallJumps extends LevyModelContract {
    @Override
    protected LevyModel model() {
      return new NormalTemperedStable(20, 3, 4, 0.4);
    }
  }

  /** The contract cannot know which model was meant: here κ(1) = 0.5 (√(25 − 9) − √(25 − 16)). */
  @Test
  void atIndexOneItIsNormalInverseGaussian() {
    assertThat(new NormalTemperedStable(5, 3, 0.5, 1).logMgf(1)).isCloseTo(0.5, within(1e-14));
  }
}
