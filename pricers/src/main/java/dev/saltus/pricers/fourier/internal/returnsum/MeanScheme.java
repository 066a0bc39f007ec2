package dev.saltus.pricers.fourier.internal.returnsum;

import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.internal.SchemeValue;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Values the linear part of a {@link ReturnSumProblem} from the mean of each period's term: by its
 * cumulants for a square, and otherwise by contour integrals.
 */
public final class MeanScheme implements Scheme {
  /** Seconds for each distinct period. */
  private static final double COST_PER_PERIOD = 1e-4;

  private final Function<Valuation, ReturnSumProblem> reduction;
  private final ReturnSumProblem base;
  private final double tolerance;
  private final Map<Period, Approximation> means = new HashMap<>();

  public MeanScheme(
      Function<Valuation, ReturnSumProblem> reduction, Valuation valuation, ErrorBudget budget) {
    this.reduction = reduction;
    this.base = reduction.apply(valuation);
    double exposure = 4 * base.count() * Math.abs(base.payoff.slope());
    this.tolerance = budget.integralError() / Math.max(exposure, budget.scale());
  }

  @Override
  public int levels() {
    return 1;
  }

  @Override
  public double cost() {
    return COST_PER_PERIOD * (1 + base.later.size());
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    Approximation value = linearPart(reduction.apply(valuation));
    return SchemeValue.of(value.value(), value.error());
  }

  Approximation linearPart(ReturnSumProblem problem) {
    return problem.linearPart(
        period -> means.computeIfAbsent(period, each -> problem.term.mean(each, tolerance)));
  }

  @Override
  public PriceBounds bounds() {
    return base.bounds();
  }
}
