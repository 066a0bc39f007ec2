package dev.saltus.pricers.fourier.internal.wienerhopf;

import dev.saltus.api.payoff.Trait;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.contour.Approximation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.internal.Convergence;
import dev.saltus.pricers.internal.SchemeValue;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/**
 * Solves a {@link PassageProblem}. Each level has more terms in the inversion and contours of its
 * own, so the changes between levels show the errors of both.
 */
public final class WienerHopfScheme implements Scheme {
  /**
   * The first three levels are enough for a price that is smooth in its maturity. The others
   * double, as a kink needs.
   */
  private static final List<Level> LEVELS =
      List.of(
          new Level(29, 24),
          new Level(34, 25),
          new Level(39, 27),
          new Level(78, 28),
          new Level(156, 28),
          new Level(312, 28));

  /** Seconds for one term of the inversion, for each node that a contour has above the axis. */
  private static final double NODE_COST = 1.5e-6;

  /** Above this {@linkplain StationaryMarket#spike spike}, levels converge erratically. */
  private static final double ROUGH_SPIKE = 1e-10;

  /** The inversion blurs the maturity over this many times 1 / its highest frequency. */
  private static final double BLUR = 6;

  /** Nodes resolve this share of the gap, so that they serve the moves of the spot too. */
  private static final double SPARE_GAP = 0.5;

  private record Level(int terms, double logAccuracy) {}

  /** The inverted arrays, which serve any spot that keeps the gap. */
  private record Solution(ContourNodes nodes, double gap, List<double[]> inverted) {}

  private final Function<Valuation, PassageProblem> reduction;
  private final PassageProblem base;
  private final Trait form;
  private final PriceBounds bounds;
  private final List<SinhContours> baseContours = new ArrayList<>();
  private final Map<Integer, Solution> baseSolutions = new HashMap<>();
  private double cost;

  /**
   * Sets up the levels that can be afforded.
   *
   * @throws UnsupportedJob if those are too few to judge an error from
   */
  public WienerHopfScheme(Function<Valuation, PassageProblem> reduction, Valuation valuation) {
    this.reduction = reduction;
    this.base = reduction.apply(valuation);
    this.form = valuation.payoff().exactForm().orElseThrow();
    this.bounds = PriceBounds.ofMonitored(form);
    for (Level level : LEVELS) {
      SinhContours contours = contours(base.market, level);
      double seconds =
          NODE_COST * level.terms * ContourNodes.count(contours, base.gap(), level.logAccuracy);
      if (seconds > BUDGET) {
        break;
      }
      cost += levels() < Convergence.FEWEST ? seconds : 0;
      baseContours.add(contours);
    }
    if (levels() < Convergence.SPAN) {
      throw new UnsupportedJob("the model's cone is too narrow for the Wiener-Hopf factors");
    }
  }

  private static SinhContours contours(StationaryMarket market, Level level) {
    return SinhContours.of(market, new EulerInversion(market, level.terms), level.logAccuracy);
  }

  @Override
  public int levels() {
    return baseContours.size();
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    PassageProblem problem = reduction.apply(valuation);
    EulerInversion inversion = new EulerInversion(problem.market, LEVELS.get(level).terms);
    Solution solution = solution(problem, valuation, inversion, level);
    Approximation price = problem.read(solution.nodes, solution.inverted);
    double spike = problem.market.spike(inversion.highestFrequency());
    return new SchemeValue(
        price.value(),
        price.error() + inversion.floor(Math.max(problem.size(), Math.abs(price.value()))),
        spike * problem.jumpWithin(BLUR / inversion.highestFrequency()),
        spike > ROUGH_SPIKE);
  }

  private Solution solution(
      PassageProblem problem, Valuation valuation, EulerInversion inversion, int index) {
    Level level = LEVELS.get(index);
    if (!problem.market.equals(base.market)
        || !form.equals(valuation.payoff().exactForm().orElseThrow())) {
      return solve(problem, inversion, contours(problem.market, level), level);
    }
    Solution known = baseSolutions.get(index);
    if (known == null || known.gap > problem.gap()) {
      known = solve(problem, inversion, baseContours.get(index), level);
      baseSolutions.put(index, known);
    }
    return known;
  }

  private static Solution solve(
      PassageProblem problem, EulerInversion inversion, SinhContours contours, Level level) {
    double gap = SPARE_GAP * problem.gap();
    ContourNodes nodes = new ContourNodes(contours, gap, level.logAccuracy);
    WienerHopfFactors factors =
        new WienerHopfFactors(problem.market, inversion, nodes, gap, level.logAccuracy);
    Function<WienerHopfFactors.AtNode, List<double[]>> transforms = problem.transforms(nodes);
    List<double[]> inverted = new ArrayList<>();
    for (int term = 0; term < inversion.terms(); term++) {
      List<double[]> arrays = transforms.apply(factors.at(inversion.frequency(term)));
      for (int i = 0; i < arrays.size(); i++) {
        if (term == 0) {
          inverted.add(new double[arrays.get(i).length]);
        }
        ComplexArrays.addTo(
            inverted.get(i), Complex.ofCartesian(inversion.weight(term), 0), arrays.get(i));
      }
    }
    return new Solution(nodes, gap, inverted);
  }

  @Override
  public PriceBounds bounds() {
    return bounds;
  }
}
