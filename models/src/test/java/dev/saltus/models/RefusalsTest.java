package dev.saltus.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RefusalsTest {
  @Test
  void parametersOutOfRangeAreNamed() {
    assertRefused(() -> new Cgmy(1, 5, 5, 2), "Y must be below 2, got 2");
    assertRefused(() -> new BlackScholes(Double.NaN), "sigma must be at least 0, got NaN");
    assertRefused(() -> new Nig(15, 20, 1), "beta must be in (-15, 15), got 20");
    assertRefused(() -> new Merton(0, 1, 0.1, 0), "jumpStd must be above 0 when sigma is 0");
    assertRefused(() -> new SumModel(List.of()), "models must list at least one model");
    assertRefused(
        () -> FactorModel.of(List.of(new BlackScholes(1)), new double[] {1}, new double[] {1, 2}),
        "loadings must have one number for each of the 1 factors, got 2 in row 2");
  }

  @Test
  void missingForwardBlamesAParameter() {
    assertRefused(
        () -> new Cgmy(1, 5, 0.9, 0.5).withHorizon(2).checkForward(1),
        "M must be above 1 for a forward to exist, got 0.9");
    assertRefused(() -> new Cgmy(1, 1.5, 9, 0.5).checkForward(-2), "G must be above 2");
    assertRefused(() -> new Kou(0, 1, 0.5, 1, 3).checkForward(1), "etaUp must be above 1");
    assertRefused(() -> new Nig(3, 2.5, 1).checkForward(1), "alpha must be above 3.5");
    assertRefused(() -> new VarianceGamma(1, 2, 0.5).checkForward(1), "nu must be below 1 ");
    assertRefused(() -> new Meixner(4, 0, 1).checkForward(1), "alpha must be below 3.14159");
    assertRefused(() -> new BilateralGamma(1, 1, 1, 5).checkForward(1), "lambdaPlus must be above");
    assertRefused(
        () -> SumModel.of(new Cgmy(1, 5, 5, 1), new Stable(1.5, 0, 1)).checkForward(1),
        "beta must be -1 for a forward to exist, got 0");
  }

  private static void assertRefused(Runnable action, String message) {
    assertThatThrownBy(action::run)
        .isInstanceOfSatisfying(
            InvalidInputException.class, error -> assertThat(message).startsWith(error.key() + " "))
        .hasMessageStartingWith(message);
  }
}
