package dev.saltus.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.model.Strip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Saved fits rely on the order and the meaning of the weights. */
class JumpMixtureTest {
  private static final double WEIGHT = 0.02;

  static JumpMixture only(int... shapes) {
    List<Double> weights = new ArrayList<>(Collections.nCopies(17, 0.0));
    for (int shape : shapes) {
      weights.set(shape, WEIGHT);
    }
    return new JumpMixture(weights);
  }

  @Test
  void eachShapeIsTheDocumentedOne() {
    double z = 0.6;
    List<Double> shapes = new ArrayList<>(List.of(z * z / 2));
    for (double eta : new double[] {0.7, 2, 5, 12, 30, 80}) {
      shapes.add(eta * eta / 2 * (eta / (eta + z) - 1));
    }
    for (double eta : new double[] {5, 8, 20, 50}) {
      shapes.add(eta * eta / 2 * (eta / (eta - z) - 1));
    }
    for (double c : new double[] {0.02, 0.04, 0.08, 0.16, 0.32, 0.64}) {
      shapes.add(Math.expm1(-c * z + Math.pow(0.35 * c * z, 2) / 2) / (c * c));
    }
    for (int shape = 0; shape < 17; shape++) {
      assertThat(only(shape).logMgf(z))
          .as("shape %d", shape)
          .isCloseTo(WEIGHT * shapes.get(shape), withinPercentage(1e-10));
    }
  }

  @Test
  void theNormalJumpsMayBeRises() {
    assertThat(new JumpMixture(only(12, 16).weights(), 1, 1).logMgf(0.6))
        .isCloseTo(only(12, 16).logMgf(-0.6), withinPercentage(1e-10));
  }

  @Test
  void theScaleShrinksEveryJump() {
    JumpMixture full = only(0, 3, 9, 14);
    // Halved jumps, four times as many, keep the variance.
    assertThat(new JumpMixture(full.weights(), 0.5, -1).logMgf(0.6))
        .isCloseTo(4 * full.logMgf(0.3), withinPercentage(1e-10));
  }

  @Test
  void aStepOverSeveralMixturesAddsTheirExponents() {
    for (JumpMixture later :
        List.of(
            only(0, 9),
            new JumpMixture(only(0, 9).weights(), 0.5, -1),
            new JumpMixture(only(0, 14).weights(), 1, 1))) {
      Piecewise both =
          Piecewise.of(new Piecewise.Piece(1, only(3, 14)), new Piecewise.Piece(2, later));
      assertThat(both.increment(0.75, 3).logMgf(0.6))
          .isCloseTo(
              0.25 * only(3, 14).logMgf(0.6) + 2 * later.logMgf(0.6), withinPercentage(1e-10));
    }
  }

  @Test
  void aShapeWithoutWeightBoundsNothing() {
    assertThat(only(0, 4, 5, 9).strip()).isEqualTo(new Strip(-12, 20));
    assertThat(only(0).cone()).isEqualTo(Math.PI / 4);
  }

  @Test
  void theCountOfWeightsIsChecked() {
    assertThatThrownBy(() -> new JumpMixture(List.of(0.04, 0.01)))
        .hasMessageContaining("weights must list 17 numbers, got 2");
  }
}
