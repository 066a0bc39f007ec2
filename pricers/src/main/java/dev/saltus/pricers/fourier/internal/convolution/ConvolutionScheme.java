package dev.saltus.pricers.fourier.internal.convolution;

import dev.saltus.api.model.StepLaw;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.grid.GridWindow;
import dev.saltus.pricers.fourier.internal.grid.LogPriceGrid;
import dev.saltus.pricers.fourier.internal.grid.RandomWalk;
import dev.saltus.pricers.fourier.internal.grid.StepConvolution;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.rate.RateGrid;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.fourier.internal.scheme.SpectralFilter;
import dev.saltus.pricers.internal.Convergence;
import dev.saltus.pricers.internal.SchemeValue;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;

/** Solves a {@link GridProblem} on grids that double in size across one window. */
public final class ConvolutionScheme<S> implements Scheme {

  /** Nodes. The weights of one break span 76 of them; the largest grid takes 8 MB an array. */
  private static final int SMALLEST = 256;

  private static final int LARGEST = 1 << 20;

  /** In log-price: the first grid must already follow the exponential in the payoff. */
  private static final double WIDEST_CELL = 0.1;

  /** With fewer, successive grids could all miss a narrow corridor, and agree. */
  private static final int CELLS_IN_FEATURE = 8;

  /** Seconds a node, for the exponents of a period and for a spectrum. */
  private static final double EXPONENT_COST = 60e-9;

  private static final double MULTIPLIER_COST = 25e-9;

  /** At which the default aim is usually reached. */
  private static final int TYPICAL_LEVEL = 3;

  private final Function<Valuation, GridProblem<S>> reduction;
  private final GridProblem<S> base;
  private final Recursion<S> baseRecursion;
  private final GridWindow window;
  private final double leastCutoff;
  private final int coarsest;
  private final double costPerNode;
  private final Optional<ClockLevels> onClock;
  private final Map<Integer, S> solutions = new HashMap<>();

  public ConvolutionScheme(
      Function<Valuation, GridProblem<S>> reduction, Valuation valuation, ErrorBudget budget) {
    double tailError = budget.tailError();
    this.reduction = reduction;
    this.base = reduction.apply(valuation);
    this.baseRecursion = base.recursion();
    RandomWalk walk = baseRecursion.walk();
    this.window = GridWindow.of(walk, base.envelope(), tailError);
    double cell = Math.min(WIDEST_CELL, baseRecursion.finestFeature() / CELLS_IN_FEATURE);
    this.leastCutoff =
        Stream.concat(Stream.of(walk.wholeLaw()), baseRecursion.smoothingLaws().stream())
            .mapToDouble(law -> SpectralFilter.leastCutoff(law, window.tilt()))
            .reduce(0, Math::max);
    double density = Math.max(1 / cell, leastCutoff / (LogPriceGrid.BAND * Math.PI) / 4);
    int cells = (int) Math.min(window.width() * density, LARGEST);
    this.coarsest = Math.max(SMALLEST, 2 * Integer.highestOneBit(cells));
    List<RandomWalk> periods = walk.periods();
    this.costPerNode =
        walk.size() * baseRecursion.costPerNode()
            + EXPONENT_COST * periods.size()
            + MULTIPLIER_COST * periods.stream().mapToLong(ConvolutionScheme::spectra).sum();
    this.onClock =
        walk.timeChange()
            .map(unused -> new ClockLevels(baseRecursion, window, coarsest, spectra(walk)));
    if (levels() < Convergence.FEWEST) {
      throw new UnsupportedJob("a grid that is fine enough would take too long over these dates");
    }
  }

  @Override
  public int levels() {
    return onClock
        .map(ClockLevels::count)
        .orElse(Scheme.doublings(coarsest, Math.min(LARGEST, BUDGET / costPerNode)));
  }

  @Override
  public double cost() {
    return onClock
        .map(ClockLevels::cost)
        .orElse(Math.min(2 * (coarsest << TYPICAL_LEVEL) * costPerNode, 2 * BUDGET));
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    GridProblem<S> problem = reduction.apply(valuation);
    Recursion<S> recursion = problem.recursion();
    double anchor =
        window.admits(Math.log(problem.start() / base.start())) ? base.start() : problem.start();
    boolean same = anchor == base.start() && recursion.equals(baseRecursion);
    GridWindow used = same ? window : window.orWider(recursion.walk(), problem.envelope());
    S solution =
        same
            ? solutions.computeIfAbsent(level, unused -> solve(recursion, used, anchor, level))
            : solve(recursion, used, used.equals(window) ? anchor : problem.start(), level);
    return new SchemeValue(
        problem.read(solution),
        used.tailError() + used.rounding(),
        problem.unresolved(solution),
        isRough(recursion, used, level),
        used.equals(window) && anchor == base.start() ? used.tailError() : 0);
  }

  @Override
  public PriceBounds bounds() {
    return base.bounds();
  }

  @Override
  public List<Result.BoundaryPoint> exerciseBoundary(int level) {
    S solution = solutions.get(level);
    return solution == null ? List.of() : base.exerciseBoundary(solution);
  }

  /** Returns how many spectra are computed for one period. */
  private static long spectra(RandomWalk period) {
    long lengths = period.steps().stream().mapToDouble(StepLaw::time).distinct().count();
    List<StepLaw> steps = period.steps();
    return lengths <= StepConvolution.KEPT_STEPS
        ? lengths
        : 1
            + IntStream.range(1, steps.size())
                .filter(k -> steps.get(k).time() != steps.get(k - 1).time())
                .count();
  }

  /** On a clock the errors in price and in rate may cancel, so changes are always erratic. */
  private boolean isRough(Recursion<S> recursion, GridWindow across, int level) {
    double cutoff = LogPriceGrid.BAND * Math.PI * (coarsest << level) / across.width();
    Complex z = Complex.ofCartesian(across.tilt(), cutoff / 2);
    return leastCutoff > 0
        || onClock.isPresent()
        || recursion.smoothingLaws().stream()
            .mapToDouble(law -> Math.exp(law.logMgf(z).getReal() - law.logMgf(across.tilt())))
            .anyMatch(SpectralFilter::isRough);
  }

  private S solve(Recursion<S> recursion, GridWindow across, double anchor, int level) {
    LogPriceGrid grid = new LogPriceGrid(across, coarsest << level);
    Optional<RateGrid> rates = onClock.map(levels -> levels.rates(recursion.walk(), level));
    return recursion.solve(new StepConvolution(recursion.walk(), grid, rates), anchor);
  }
}
