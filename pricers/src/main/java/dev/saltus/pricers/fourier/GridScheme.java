package dev.saltus.pricers.fourier;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.pricing.Valuation;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;

/** Solves a {@link GridProblem} on grids that double in size across one window. */
final class GridScheme<S> implements Scheme {
  private static final int SMALLEST = 256;
  private static final int LARGEST = 1 << 20;
  private static final double WIDEST_CELL = 0.1;
  private static final int CELLS_IN_FEATURE = 8;
  private static final double EXPONENT_COST = 60e-9;
  private static final double MULTIPLIER_COST = 25e-9;
  private static final int TYPICAL_LEVEL = 3;

  private final Function<Valuation, GridProblem<S>> reduction;
  private final GridProblem<S> base;
  private final Recursion<S> baseRecursion;
  private final Window window;
  private final double leastCutoff;
  private final int coarsest;
  private final double costPerNode;
  private final Map<Integer, S> solutions = new HashMap<>();

  GridScheme(Function<Valuation, GridProblem<S>> reduction, Valuation valuation, double tailError) {
    this.reduction = reduction;
    this.base = reduction.apply(valuation);
    this.baseRecursion = base.recursion();
    Walk walk = baseRecursion.walk();
    this.window = Window.of(walk, base.envelope(), tailError);
    double cell = Math.min(WIDEST_CELL, baseRecursion.finestFeature() / CELLS_IN_FEATURE);
    this.leastCutoff =
        Math.max(leastCutoff(walk.horizon()), leastCutoff(baseRecursion.smoothingTime()));
    double density = Math.max(1 / cell, leastCutoff / (Grid.BAND * Math.PI) / 4);
    int cells = (int) Math.min(window.width() * density, LARGEST);
    this.coarsest = Math.max(SMALLEST, 2 * Integer.highestOneBit(cells));
    long lengths = walk.steps().stream().distinct().count();
    this.costPerNode =
        walk.size() * baseRecursion.costPerNode()
            + EXPONENT_COST
            + MULTIPLIER_COST * (lengths <= Convolution.KEPT_STEPS ? lengths : walk.size());
    if (levels() < Convergence.FEWEST) {
      throw new Objection("a grid that is fine enough would take too long over these dates");
    }
  }

  @Override
  public SchemeKind kind() {
    return SchemeKind.CONVOLUTION;
  }

  @Override
  public int levels() {
    return Scheme.doublings(coarsest, Math.min(LARGEST, BUDGET / costPerNode));
  }

  @Override
  public double cost() {
    return Math.min(2 * (coarsest << TYPICAL_LEVEL) * costPerNode, 2 * BUDGET);
  }

  @Override
  public Reading value(Valuation valuation, int level) {
    GridProblem<S> problem = reduction.apply(valuation);
    Recursion<S> recursion = problem.recursion();
    double anchor =
        window.admits(Math.log(problem.start() / base.start())) ? base.start() : problem.start();
    boolean same = anchor == base.start() && recursion.equals(baseRecursion);
    Window used = same ? window : window.orWider(recursion.walk(), problem.envelope());
    S solution =
        same
            ? solutions.computeIfAbsent(level, unused -> solve(recursion, used, anchor, level))
            : solve(recursion, used, used.equals(window) ? anchor : problem.start(), level);
    return new Reading(
        problem.read(solution),
        used.tailError() + used.rounding(),
        problem.unresolved(solution),
        isRough(recursion, used, level));
  }

  @Override
  public Bounds bounds() {
    return base.bounds();
  }

  private double leastCutoff(double time) {
    return Filter.leastCutoff(baseRecursion.walk().model().logReturn(time), window.tilt());
  }

  private boolean isRough(Recursion<S> recursion, Window across, int level) {
    double cutoff = Grid.BAND * Math.PI * (coarsest << level) / across.width();
    LevyModel model = recursion.walk().model();
    double fall =
        model.logMgf(Complex.ofCartesian(across.tilt(), cutoff / 2)).getReal()
            - model.logMgf(across.tilt());
    return leastCutoff > 0 || Filter.isRough(Math.exp(recursion.smoothingTime() * fall));
  }

  private S solve(Recursion<S> recursion, Window across, double anchor, int level) {
    Grid grid = new Grid(across, coarsest << level);
    return recursion.solve(new Convolution(recursion.walk().model(), grid), anchor);
  }
}
