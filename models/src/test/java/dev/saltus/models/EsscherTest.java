package dev.saltus.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Measure;
import dev.saltus.testkit.MeasureContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class EsscherTest extends MeasureContract {
  @Override
  protected Measure measure() {
    return new Esscher();
  }

  @Test
  void brownianParameterIsThePriceOfRisk() {
    LevyModel model = new BlackScholes(0.2).withDrift(0.1);
    assertThat(new Esscher().parameter(model, 0.05))
        .isCloseTo((0.05 - 0.1) / 0.04 - 0.5, within(1e-13));
  }

  /** The daily fit of Dingeç and Hörmann; the root was found independently. */
  @Test
  void hyperbolicParameterMatchesTheReference() {
    LevyModel model =
        new GeneralizedHyperbolic(1.5, 189.3, -5.71, 0.0062, 0.001).withHorizon(1.0 / 250);
    assertThat(new Esscher().parameter(model, 0.05)).isCloseTo(-2.6673648312, within(1e-9));
  }

  @Test
  void tiltedModelsEarnTheCarry() {
    for (LevyModel model :
        List.of(
            new Cgmy(1, 5, 0.9, 0.5),
            new Cgmy(1, 0.3, 0.8, 0),
            new Merton(0.1, 1, -0.2, 0.1).withDrift(0.4),
            new Kou(0, 3, 0.3, 25, 10),
            new Stable(1.5, -1, 0.2).withDrift(-0.2),
            SumModel.of(new Meixner(0.3, -1.5, 0.5, 0.3), new VarianceGamma(0.12, 0.2, -0.14)))) {
      LevyModel tilted = new Esscher().apply(model, 0.05);
      assertThat(tilted.drift() + tilted.logMgf(1)).as("%s", model).isCloseTo(0.05, within(1e-12));
    }
  }

  @Test
  void refusesWhenTheStripHoldsNoParameter() {
    for (LevyModel model :
        List.of(
            new Nig(1, 0, 0.01),
            new Cgmy(1, 0.3, 0.6, 0.5),
            new BlackScholes(0),
            new Kou(0, 3, 0, 25, 10),
            new Stable(1.5, 0, 0.2))) {
      assertThatThrownBy(() -> new Esscher().apply(model, 0.05))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("no Esscher parameter", "mean-correcting");
    }
  }
}
