package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.CharacteristicFunction;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

/**
 * What every {@link AdditiveModel} must obey: each step is a law as it declares it, and adjacent
 * steps add up.
 */
public abstract class AdditiveModelContract {
  /** Creates the tests. */
  protected AdditiveModelContract() {}

  /** Returns the model, with the same parameters on each call. */
  protected abstract AdditiveModel model();

  /**
   * Returns increasing times above 0, whose steps are checked: by default the first day, a day
   * after a year, and long periods. Add times on and beside any at which the law changes abruptly.
   */
  protected List<Double> times() {
    return List.of(0.004, 0.3, 1.0, 1.004, 5.0);
  }

  /** As {@link LevyModelContract#stripIsWidest}. */
  protected boolean stripIsWidest() {
    return true;
  }

  private double start(int step) {
    return step == 0 ? 0 : times().get(step - 1);
  }

  private void onEachStep(Consumer<LevyModelContract> check) {
    for (int step = 0; step < times().size(); step++) {
      double from = start(step);
      double to = times().get(step);
      try {
        check.accept(new StepContract(this, from, to));
      } catch (AssertionError fault) {
        throw new AssertionError(
            "in the step from " + from + " to " + to + ": " + fault.getMessage(), fault);
      }
    }
  }

  /**
   * A difference of two laws' exponents need not be that of a law: no rate of jumps may be
   * negative.
   */
  @Test
  public final void eachStepIsALaw() {
    onEachStep(LevyModelContract::exponentVanishesAtZero);
    onEachStep(LevyModelContract::exponentIsThatOfARealVariable);
    onEachStep(LevyModelContract::lawIsInfinitelyDivisible);
  }

  /** Each step's exponent is continuous and analytic in its strip and its cone. */
  @Test
  public final void eachExponentIsAnalytic() {
    onEachStep(LevyModelContract::exponentIsContinuous);
    onEachStep(LevyModelContract::exponentIsAnalytic);
  }

  /** Each step's strip, cone, cumulants and atom agree with its exponent. */
  @Test
  public final void declarationsAreRight() {
    onEachStep(LevyModelContract::stripIsRight);
    onEachStep(LevyModelContract::coneIsRight);
    onEachStep(LevyModelContract::cumulantsAreRight);
    onEachStep(LevyModelContract::atomIsRight);
  }

  /**
   * The law at each time is that of the sum of the steps until then, so prices do not depend on the
   * dates between.
   */
  @Test
  public final void stepsAddUp() {
    AdditiveModel model = model();
    for (double frequency : new double[] {0.7, 3, 40}) {
      Complex u = Complex.ofCartesian(frequency, 0);
      Complex sum = Complex.ZERO;
      for (int step = 0; step < times().size(); step++) {
        double time = times().get(step);
        sum = sum.add(withShift(model.increment(start(step), time), u));
        for (CharacteristicFunction whole :
            List.of(model.increment(0, time), model.logReturn(time))) {
          assertThat(withShift(whole, u).subtract(sum).abs())
              .as(
                  "the gap at u = %s between the exponent until %s and the sum of its steps'",
                  frequency, time)
              .isLessThan(1e-9 * (1 + sum.abs()));
        }
      }
    }
  }

  private static Complex withShift(CharacteristicFunction law, Complex u) {
    return law.log(u).add(u.multiplyImaginary(law.shift()));
  }

  /** Nothing moves in no time. */
  @Test
  public final void anEmptyStepIsCertain() {
    for (double time : List.of(0.0, times().get(0))) {
      assertThat(model().increment(time, time).isRandom())
          .as("whether the step from %s to itself is random", time)
          .isFalse();
    }
  }

  /** Equal parameters make equal models and equal steps, so that tables can be shared. */
  @Test
  public final void equalParametersMakeEqualModels() {
    AdditiveModel first = model();
    AdditiveModel second = model();
    assertThat(first).isEqualTo(second).hasSameHashCodeAs(second);
    onEachStep(LevyModelContract::equalParametersMakeEqualModels);
  }
}
