package dev.saltus.pricers.fourier.internal.extrapolation;

import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Refinement;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.internal.Convergence;
import dev.saltus.pricers.internal.SchemeValue;
import dev.saltus.pricers.internal.UnsupportedJob;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * The prices of a continuous contract's dated versions. Each rung's scheme is refined once, for the
 * job's own valuation, and then values its neighbours on the same nodes.
 */
public final class DatedPrices {
  /** Finds the scheme that serves a dated contract, or throws {@link UnsupportedJob}. */
  public interface SchemeSource {
    Scheme of(Valuation dated, ErrorBudget budget);
  }

  /** Extrapolation magnifies the errors of the dated prices about so many times. */
  private static final double MAGNIFICATION = 30;

  /** No limit is found closer than this share of the scale, so no dated price need allow it. */
  private static final double BEST_LIMIT = 1e-8;

  private final RisingLevels rising = new RisingLevels();
  private final boolean guardsEachGrid;
  private final LimitProblem problem;
  private final Valuation base;
  private final ErrorBudget budget;
  private final List<Scheme> schemes = new ArrayList<>();
  private final Map<Integer, Refinement> refinements = new HashMap<>();
  private double cost;

  /**
   * Sets up as many rungs as can be afforded.
   *
   * @throws UnsupportedJob if those are too few to judge an error from
   */
  DatedPrices(LimitProblem problem, Valuation valuation, ErrorBudget allowed, SchemeSource source) {
    double aim = Math.max(allowed.aim(), BEST_LIMIT * allowed.scale()) / MAGNIFICATION;
    this.problem = problem;
    this.base = valuation;
    this.budget = new ErrorBudget(OptionalDouble.of(aim), allowed.scale(), allowed.differenced());
    // On a clock the error is nearly all that of the dates, so the work goes into more rungs, and
    // not into the levels that would guard each grid.
    boolean monitoredOnClock = problem.jumps() && valuation.clockedSteps().isPresent();
    this.guardsEachGrid = problem.jumps() && !monitoredOnClock;
    int wanted = monitoredOnClock ? problem.rungs() : Convergence.SPAN;
    while (rungs() < problem.rungs() && (rungs() < wanted || cost < Scheme.BUDGET)) {
      try {
        schemes.add(source.of(problem.dated(valuation, rungs()), budget));
      } catch (UnsupportedJob objection) {
        if (rungs() < Convergence.SPAN) {
          throw objection;
        }
        break;
      }
      cost += schemes.get(rungs() - 1).cost();
    }
  }

  /** Returns how many rungs there are: at least {@link Convergence#SPAN}. */
  int rungs() {
    return schemes.size();
  }

  /** Returns the exercise boundary on a rung that has been valued. */
  List<Result.BoundaryPoint> exerciseBoundary(int rung) {
    return schemes
        .get(rung)
        .exerciseBoundary(Objects.requireNonNull(refinements.get(rung)).level());
  }

  /** Returns about how many seconds all of them take. */
  double cost() {
    return cost;
  }

  /**
   * Returns the price on a rung. Its floor is the whole error of its scheme, which moves smoothly
   * with the valuation, since the nodes stay.
   */
  SchemeValue value(Valuation valuation, int rung) {
    Scheme scheme = schemes.get(rung);
    Refinement refined = refinements.computeIfAbsent(rung, this::refine);
    SchemeValue reading = scheme.value(problem.dated(valuation, rung), refined.level());
    double noise = reading.floor() - reading.smoothFloor();
    double error = Math.max(refined.error(), reading.floor() + reading.unresolved());
    return new SchemeValue(reading.value(), error, 0, reading.rough(), error - noise);
  }

  private Refinement refine(int rung) {
    Valuation dated = problem.dated(base, rung);
    return guardsEachGrid
        ? Refinement.run(schemes.get(rung), dated, budget, () -> false)
        : rising.run(schemes.get(rung), dated, budget.aim());
  }
}
