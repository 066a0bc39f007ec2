package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Autocall;
import dev.saltus.api.payoff.Profile;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.grid.StepConvolution;
import dev.saltus.pricers.fourier.internal.grid.ValueFunction;
import dev.saltus.pricers.fourier.internal.profile.LinearPiece;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The value of an {@link Autocall} just after its first date to come, as a function of the price
 * then. Three functions serve for all its states: the value is linear in the coupons owed, and a
 * note that has not knocked in is one that has, plus a knock-out on the difference.
 *
 * @param dates those to come, with levels as prices and amounts in today's money
 * @param knockedIn what a note that has knocked in repays, in the same units
 * @param relief what one that has not repays besides
 */
record AutocallRecursion(
    RandomWalk walk, List<Date> dates, boolean memory, Profile knockedIn, Profile relief)
    implements Recursion<AutocallRecursion.Values> {
  /** Seconds a node for one function over one step. */
  private static final double STEP_COST = 15e-9;

  /** Seconds a node for the quadrature over the first step. */
  private static final double READING_COST = 200e-9;

  private static final List<LinearPiece> KEPT = List.of(LinearPiece.keep(0, LinearPiece.ENDLESS));
  private static final List<LinearPiece> NOTHING = LinearPiece.split(Profile.ZERO);

  /** An observation whose levels are prices, with the discount factor to its date. */
  record Date(Autocall.Observation terms, double discount) {
    boolean pays() {
      return Double.isFinite(terms.couponLevel()) || Double.isFinite(terms.callLevel());
    }
  }

  /**
   * The solution.
   *
   * @param knockedIn the value of a note that has knocked in, and is owed nothing
   * @param relief what it is worth besides if it has not
   * @param arrears the value of 1 in coupons owed
   */
  record Values(
      StepConvolution convolution,
      ValueFunction knockedIn,
      ValueFunction relief,
      ValueFunction arrears) {}

  @Override
  public Values solve(StepConvolution convolution, double anchor) {
    ValueFunction relieved = ValueFunction.atEnd(convolution, walk, anchor);
    List<LinearPiece> going = LinearPiece.split(relief);
    for (int k = walk.size() - 1; k > 0 && !relief.equals(Profile.ZERO); k--) {
      Autocall.Observation terms = dates.get(k).terms;
      List<LinearPiece> uncalled = from(terms.callLevel(), 0, going);
      relieved.splice(LinearPiece.overwritten(uncalled, 0, terms.knockInLevel(), 0));
      relieved.stepBack(convolution.step(k));
      going = KEPT;
    }
    ValueFunction note = ValueFunction.atEnd(convolution, walk, anchor);
    ValueFunction arrears = ValueFunction.atEnd(convolution, walk, anchor);
    going = LinearPiece.split(knockedIn);
    for (int k = walk.size() - 1; k > 0; ) {
      Date date = dates.get(k);
      Autocall.Observation terms = date.terms;
      List<LinearPiece> missed = from(terms.callLevel(), 0, memory ? KEPT : NOTHING);
      arrears.splice(from(terms.couponLevel(), date.discount, missed));
      note.splice(from(terms.callLevel(), date.discount * terms.redemption(), going));
      note.add(terms.coupon(), arrears);
      going = KEPT;
      // Dates that only watch the knock-in do not concern these two.
      do {
        StepConvolution.Step step = convolution.step(k--);
        for (; isSkipped(k) && convolution.step(k).period() == step.period(); k--) {
          StepConvolution.Step more = convolution.step(k);
          step =
              new StepConvolution.Step(
                  step.period(), step.time() + more.time(), step.drift() + more.drift());
        }
        note.stepBack(step);
        arrears.stepBack(step);
      } while (isSkipped(k));
    }
    return new Values(convolution, note, relieved, arrears);
  }

  private boolean isSkipped(int date) {
    return date > 0 && !dates.get(date).pays() && dates.get(date).terms.coupon() == 0;
  }

  /** Returns a function that is an amount from a level on, and as given below it. */
  private static List<LinearPiece> from(double level, double amount, List<LinearPiece> below) {
    return LinearPiece.overwritten(below, level, LinearPiece.ENDLESS, amount);
  }

  @Override
  public double costPerNode() {
    long paying = dates.stream().filter(Date::pays).count();
    return STEP_COST + (2 * STEP_COST * paying + READING_COST) / walk.size();
  }

  /** The first step is not on the grid. */
  @Override
  public List<StepLaw> smoothingLaws() {
    return walk.part(1, walk.size()).periods().stream()
        .map(period -> Collections.min(period.steps(), Comparator.comparingDouble(StepLaw::time)))
        .toList();
  }

  @Override
  public double finestFeature() {
    return dates.stream()
        .map(Date::terms)
        .filter(terms -> terms.knockInLevel() < terms.callLevel())
        .mapToDouble(terms -> Math.log(terms.callLevel() / terms.knockInLevel()))
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }
}
