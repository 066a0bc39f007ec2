package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.saltus.api.model.AdditiveExponent;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/** The contract passes a sound additive model, and finds the faults that are planted for it. */
final class AdditiveModelContractTest {
  private interface Jumps {
    Complex between(Complex u, double from, double to);
  }

  private record Planted(Jumps jumps) implements AdditiveExponent {
    @Override
    public Complex exponent(Complex u, double from, double to) {
      return jumps.between(u, from, to).subtract(u.multiply(u).multiply(0.02 * (to - from)));
    }

    @Override
    public Strip strip(double from, double to) {
      return new Strip(-5, Double.POSITIVE_INFINITY);
    }
  }

  /** The exponent of one exponential fall a year. */
  private static Complex fall(Complex u) {
    return u.divide(u.subtractImaginary(5)).negate();
  }

  private static AdditiveModelContract contract(Jumps jumps) {
    return new AdditiveModelContract() {
      @Override
      protected AdditiveModel model() {
        return new Planted(jumps);
      }
    };
  }

  @Test
  void aRateThatGrowsPasses() {
    AdditiveModelContract sound =
        contract((u, from, to) -> fall(u).multiply(to * to - from * from));
    assertThatCode(
            () -> {
              sound.eachStepIsALaw();
              sound.declarationsAreRight();
              sound.stepsAddUp();
              sound.anEmptyStepIsCertain();
            })
        .doesNotThrowAnyException();
  }

  @Test
  void aRateTakenAtTheStepsEndDoesNotAddUp() {
    assertThatThrownBy(contract((u, from, to) -> fall(u).multiply(to * (to - from)))::stepsAddUp)
        .hasMessageContaining("the sum of its steps");
  }

  /**
   * Each date has a law, but finitely many jumps that grow with time leave steps that have none.
   */
  @Test
  void jumpsThatAreScaledWithTimeMakeNoSteps() {
    Jumps scaled =
        (u, from, to) ->
            fall(u.multiply(to / (1 + to))).subtract(fall(u.multiply(from / (1 + from))));
    assertThatThrownBy(contract(scaled)::eachStepIsALaw).hasMessageContaining("that of a law");
  }

  @Test
  void finitelyManyJumpsAreNotSelfDecomposable() {
    LevyModel claimed =
        new LevyModel() {
          @Override
          public Complex exponent(Complex u) {
            return fall(u).subtract(u.multiply(u).multiply(0.02));
          }

          @Override
          public Strip strip() {
            return new Strip(-5, Double.POSITIVE_INFINITY);
          }

          @Override
          public boolean isSelfDecomposable() {
            return true;
          }
        };
    LevyModelContract contract =
        new LevyModelContract() {
          @Override
          protected LevyModel model() {
            return claimed;
          }
        };
    assertThatThrownBy(contract::selfDecomposabilityIsRight).hasMessageContaining("that of a law");
  }
}
