package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.fourier.internal.singlelevel.ContourScheme;
import dev.saltus.pricers.fourier.internal.singlelevel.SingleLevelContract;
import dev.saltus.pricers.internal.SchemeValue;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A corridor on a clock that pays a profile after a breach, as that European by a contour integral
 * plus a knock-out on the grid. Without the European the window ends a step beyond the levels, and
 * its cells are several times finer.
 */
public record KnockInScheme(Scheme european, Scheme knockOut, PriceBounds bounds)
    implements Scheme {
  /** Returns this scheme where it serves, and otherwise one grid for the whole contract. */
  public static Scheme orWhole(
      Function<Valuation, CorridorProblem> problem, Valuation valuation, ErrorBudget budget) {
    CorridorProblem base = problem.apply(valuation);
    if (valuation.clockedSteps().isPresent()
        && !valuation.has(JobFeature.CASH_DIVIDENDS)
        && !base.corridor().breached().equals(Profile.ZERO)) {
      Scheme european =
          new ContourScheme(
              at -> SingleLevelContract.ofLastPrice(at, problem.apply(at).corridor().breached()),
              valuation,
              new ErrorBudget(OptionalDouble.empty(), budget.scale(), budget.differenced()));
      // A transform that decays slowly defeats a straight contour.
      if (european.value(valuation, 0).floor() <= budget.tailError()) {
        return new KnockInScheme(
            european,
            new ConvolutionScheme<>(at -> problem.apply(at).knockOut(), valuation, budget),
            base.bounds());
      }
    }
    return new ConvolutionScheme<>(problem::apply, valuation, budget);
  }

  @Override
  public int levels() {
    return knockOut.levels();
  }

  @Override
  public double cost() {
    return european.cost() + knockOut.cost();
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    return knockOut.value(valuation, level).plus(1, european.value(valuation, 0));
  }
}
