package dev.saltus.pricers.fourier.internal.returnsum;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.payoff.Profile;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.numerics.contour.LawQuadrature;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.internal.Convergence;
import dev.saltus.pricers.internal.SchemeValue;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Values a {@link ReturnSumProblem} with options. The puts on the later periods come from a lattice
 * that doubles in size, and the first period is integrated against them between its exact breaks.
 */
public final class LatticeScheme implements Scheme {
  /** Nodes. */
  private static final int SMALLEST = 512;

  private static final int LARGEST = 1 << 20;

  /** Seconds a node for each distinct period: its quadrature, transform and power. */
  private static final double NODE_COST = 120e-9;

  /** At which the default aim is usually reached. */
  private static final int TYPICAL_LEVEL = 4;

  /** What {@link SumPuts} depend on; a move of the spot usually leaves it as it is. */
  private record Later(List<Period> periods, double highestStrike, int level) {}

  private final Function<Valuation, ReturnSumProblem> reduction;
  private final MeanScheme means;
  private final ReturnSumProblem base;
  private final double fitCost;
  private final double costPerNode;
  private final Map<CharacteristicFunction, LawQuadrature> laws = new HashMap<>();
  private final Map<Later, SumPuts> solutions = new HashMap<>();

  public LatticeScheme(
      Function<Valuation, ReturnSumProblem> reduction, Valuation valuation, ErrorBudget budget) {
    this.reduction = reduction;
    this.means = new MeanScheme(reduction, valuation, budget);
    this.base = reduction.apply(valuation);
    this.fitCost = LawQuadrature.FIT_COST * base.periods().map(Period::law).distinct().count();
    this.costPerNode = NODE_COST * (1 + base.later.size());
    if (Double.isInfinite(base.term.range().lower())) {
      throw new UnsupportedJob("an option on a sum of returns needs terms that are bounded below");
    }
    if (levels() < Convergence.SPAN || fitCost > BUDGET) {
      throw new UnsupportedJob("so many periods that differ would take too long");
    }
  }

  @Override
  public int levels() {
    return Scheme.doublings(SMALLEST, Math.min(LARGEST, BUDGET / costPerNode));
  }

  @Override
  public double cost() {
    return fitCost + Math.min(2 * (SMALLEST << TYPICAL_LEVEL) * costPerNode, 2 * BUDGET);
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    ReturnSumProblem problem = reduction.apply(valuation);
    Later later = later(problem, level);
    SumPuts puts =
        later.equals(later(base, level))
            ? solutions.computeIfAbsent(later, unused -> solve(problem.term, later))
            : solve(problem.term, later);
    Approximation linear = means.linearPart(problem);
    double value = linear.value();
    double floor = linear.error();
    for (Profile.Leg leg : problem.payoff.legs()) {
      Approximation put = puts.after(problem.first, leg.strike()).times(leg.quantity());
      value += put.value();
      floor += put.error();
    }
    // The sum's density has steps or a peak under every model, so its transform never dies out.
    return new SchemeValue(value, floor, 0, true);
  }

  private static Later later(ReturnSumProblem problem, int level) {
    double strike =
        problem.payoff.legs().stream().mapToDouble(Profile.Leg::strike).max().orElseThrow();
    return new Later(problem.later, strike - problem.term.range().lower(), level);
  }

  private SumPuts solve(PeriodTerm term, Later later) {
    return new SumPuts(
        term,
        later.periods,
        law -> laws.computeIfAbsent(law, LawQuadrature::of),
        later.highestStrike,
        SMALLEST << later.level);
  }

  @Override
  public PriceBounds bounds() {
    return base.bounds();
  }
}
