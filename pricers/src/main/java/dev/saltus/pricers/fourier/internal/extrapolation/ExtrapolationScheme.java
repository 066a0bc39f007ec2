package dev.saltus.pricers.fourier.internal.extrapolation;

import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.internal.SchemeValue;
import java.util.HashMap;
import java.util.Map;

/**
 * Solves a {@link LimitProblem}. A level takes one more rung than the one before, and removes as
 * many terms of the error as its rungs allow. An expansion holds only in the limit, so the levels
 * count as rough: the stated error rests on the last three changes.
 */
final class ExtrapolationScheme implements Scheme {
  private final LimitProblem problem;
  private final DatedPrices prices;

  /** Greeks ask for each moved valuation at several levels, which share their rungs. */
  private final Map<Valuation, Map<Integer, SchemeValue>> known = new HashMap<>();

  ExtrapolationScheme(
      LimitProblem problem,
      Valuation valuation,
      ErrorBudget budget,
      DatedPrices.SchemeSource source) {
    this.problem = problem;
    this.prices = new DatedPrices(problem, valuation, budget, source);
  }

  @Override
  public int levels() {
    return prices.rungs();
  }

  @Override
  public double cost() {
    return prices.cost();
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    int removed = Math.min(level, problem.expansion().terms());
    double[] weights = problem.expansion().weights(removed, 2);
    SchemeValue limit = new SchemeValue(0, 0, 0, true);
    for (int k = 0; k <= removed; k++) {
      limit = limit.plus(weights[k], dated(valuation, level - removed + k));
    }
    return limit;
  }

  /** Returns the price on one rung. */
  SchemeValue dated(Valuation valuation, int rung) {
    return known
        .computeIfAbsent(valuation, unused -> new HashMap<>())
        .computeIfAbsent(rung, unused -> prices.value(valuation, rung));
  }

  DatedPrices prices() {
    return prices;
  }

  @Override
  public PriceBounds bounds() {
    return problem.bounds();
  }
}
