package dev.saltus.assembly.internal.model;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.clock.ClockedModel;
import dev.saltus.api.model.AdditiveCombination;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.LinearCombination;
import dev.saltus.api.model.LinearFactorModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.model.StepLaw;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * Refuses a Lévy model whose {@code logReturn} is not the law that its exponent gives. Some methods
 * ask the one and some the other, so it would have two prices. So would an additive model whose
 * steps do not add up.
 */
public final class LevyLawCheck {
  /** In years, from a few days to the longest contracts. */
  private static final double[] TIMES = {0.01, 0.1, 0.5, 1, 3, 10, 30};

  /** The ends of steps of an additive model, which need not be defined for long times. */
  private static final double[] STEP_ENDS = {0.01, 0.3, 1};

  private static final double[] FREQUENCIES = {0.7, 3, 11};

  /** Far above the rounding of two formulas for one log-transform, relative to its size. */
  private static final double TOLERANCE = 1e-7;

  private LevyLawCheck() {}

  /**
   * Checks a model, and the Lévy processes that it shows as its parts.
   *
   * @throws InvalidInputException if one has two laws
   */
  public static void check(Model model) {
    if (model instanceof LinearFactorModel several) {
      several.factors().forEach(LevyLawCheck::check);
    }
    if (model instanceof ClockedModel clocked) {
      check(clocked.timeChange().process());
      clocked.calendarPart().ifPresent(LevyLawCheck::check);
    }
    if (model instanceof AdditiveCombination sum) {
      sum.parts().forEach(LevyLawCheck::check);
    }
    if (model instanceof LinearCombination sum) {
      sum.processes().forEach(LevyLawCheck::check);
    }
    if (model instanceof LevyModel levy) {
      for (double time : TIMES) {
        if (differ(levy.logReturn(time), new StepLaw(levy, time))) {
          throw new InvalidInputException(
              "model",
              levy.getClass().getName()
                  + " is a LevyModel, but its logReturn("
                  + Checks.text(time)
                  + ") is not the law that its exponent gives."
                  + " Independent steps whose law changes with time make an additive model:"
                  + " implement AdditiveModel or AdditiveExponent in place of LevyModel");
        }
      }
    } else if (model instanceof AdditiveModel additive) {
      checkSteps(additive);
    }
  }

  private static void checkSteps(AdditiveModel model) {
    List<LinearCombination.Term> steps = new ArrayList<>();
    double from = 0;
    for (double to : STEP_ENDS) {
      steps.add(LinearCombination.Term.of(1, model.increment(from, to)));
      if (differ(model.logReturn(to), StepLaw.sum(steps))) {
        throw new InvalidInputException(
            "model",
            model.getClass().getName()
                + " is an AdditiveModel, but the exponents of its steps do not add up to that of its logReturn("
                + Checks.text(to)
                + ")");
      }
      from = to;
    }
  }

  /** Laws that differ only by a shift have one price, and a shift cancels in gap(2u) − 2 gap(u). */
  private static boolean differ(CharacteristicFunction own, StepLaw derived) {
    if (derived.equals(own)) {
      return false;
    }
    for (double u : FREQUENCIES) {
      Complex once = Complex.ofCartesian(u, 0);
      Complex twice = once.multiply(2);
      Complex gap = own.log(once).subtract(derived.log(once));
      double turn =
          own.log(twice).subtract(derived.log(twice)).getImaginary() - 2 * gap.getImaginary();
      double miss = Math.abs(gap.getReal()) + Math.abs(Math.IEEEremainder(turn, 2 * Math.PI));
      // A transform that has underflowed says nothing.
      if (Double.isFinite(miss) && miss > TOLERANCE * (1 + derived.log(twice).abs())) {
        return true;
      }
    }
    return false;
  }
}
