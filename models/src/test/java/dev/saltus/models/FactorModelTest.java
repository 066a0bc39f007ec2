package dev.saltus.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class FactorModelTest {
  @Test
  void correlationFollowsTheLoadings() {
    FactorModel model =
        FactorModel.of(
            List.of(new BlackScholes(0.3), new VarianceGamma(0.4, 0.2, 0), new Stable(1.5, -1, 1)),
            new double[] {1, 1, 0},
            new double[] {0, -2, 0},
            new double[] {1, 0, 1},
            new double[] {0, 0, 0});
    assertThat(model.correlation(0, 1).orElseThrow()).isCloseTo(-0.8, within(1e-15));
    assertThat(model.correlation(0, 2)).as("with an infinite variance").isEmpty();
    assertThat(model.correlation(0, 3)).as("with an asset that never moves").isEmpty();
  }
}
