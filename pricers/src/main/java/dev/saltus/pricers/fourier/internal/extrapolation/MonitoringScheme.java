package dev.saltus.pricers.fourier.internal.extrapolation;

import dev.saltus.api.payoff.ContinuousCorridor;
import dev.saltus.api.payoff.ContinuousExtreme;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import dev.saltus.pricers.fourier.internal.scheme.Refinement;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.fourier.internal.wienerhopf.PassageProblem;
import dev.saltus.pricers.fourier.internal.wienerhopf.StationaryMarket;
import dev.saltus.pricers.fourier.internal.wienerhopf.WienerHopfScheme;
import dev.saltus.pricers.internal.Convergence;
import dev.saltus.pricers.internal.SchemeValue;
import dev.saltus.pricers.internal.UnsupportedJob;
import dev.saltus.pricers.internal.limit.DateLadder;
import dev.saltus.pricers.internal.limit.ErrorExpansion;
import dev.saltus.pricers.internal.limit.MonitoringError;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A continuous barrier or lookback as the limit of dated ones.
 *
 * <p>Where curves, dividends or a changing law alone rule out the Wiener-Hopf factors, the same
 * contract in the averaged market is a control. Its limit is known, and it misses that in nearly
 * the same way on the same dates, so its miss corrects the price and shows what the expansion is
 * worth.
 */
public final class MonitoringScheme implements Scheme {
  /** Barriers and lookbacks, which need no restating. */
  public static final List<Reduction<Valuation>> REDUCTIONS =
      List.of(
          Reduction.of(ContinuousCorridor.class, (at, form) -> at).withCashDividends(),
          Reduction.of(ContinuousExtreme.class, (at, form) -> at));

  /**
   * The share of the control's miss that stays in the error: this much if both prices move alike
   * from rung to rung, and more as they do not.
   */
  private static final double LEAST_DOUBT = 0.5;

  private final MonitoringRungs rungs;
  private final LimitProblem problem;
  private final ExtrapolationScheme limit;
  private final Optional<Control> control;

  /**
   * Sets up the rungs.
   *
   * @throws UnsupportedJob if no scheme serves the dated contracts
   */
  public MonitoringScheme(
      Valuation valuation, ErrorBudget allowed, DatedPrices.SchemeSource schemes) {
    Schedule typical = MonitoringRungs.typicalDates(valuation);
    ErrorExpansion expansion = MonitoringError.of(valuation.onDates(typical));
    this.rungs = MonitoringRungs.of(valuation, expansion);
    double aim = Math.max(allowed.aim(), rungs.bestLimit * allowed.scale());
    ErrorBudget budget =
        new ErrorBudget(OptionalDouble.of(aim), allowed.scale(), allowed.differenced());
    DatedPrices.SchemeSource source =
        valuation.clockedSteps().isPresent()
            ? schemes
            : (dated, each) -> new WithoutDearestLevel(schemes.of(dated, each));
    PriceBounds bounds = PriceBounds.ofMonitored(valuation.payoff().exactForm().orElseThrow());
    DateLadder ladder = DateLadder.of(valuation, rungs.coarsest);
    this.problem = new LimitProblem(ladder, rungs.count, true, expansion, bounds, true);
    this.limit = new ExtrapolationScheme(problem, valuation, budget, source);
    this.control = hasControl(valuation) ? control(valuation, budget, source) : Optional.empty();
  }

  /** Where the factors price the contract itself, this scheme is their independent check. */
  private static boolean hasControl(Valuation valuation) {
    return StationaryMarket.hasCone(valuation) && !StationaryMarket.holdsFor(valuation);
  }

  private Optional<Control> control(
      Valuation valuation, ErrorBudget budget, DatedPrices.SchemeSource source) {
    Valuation averaged = StationaryMarket.averaged(valuation);
    DateLadder sameDates =
        DateLadder.of(averaged, rungs.coarsest, problem.ladder().shares(valuation));
    LimitProblem same =
        new LimitProblem(
            sameDates, limit.levels(), true, problem.expansion(), problem.bounds(), true);
    try {
      return Optional.of(
          new Control(
              new ExtrapolationScheme(same, averaged, budget, source),
              new WienerHopfScheme(PassageProblem::of, averaged),
              averaged,
              budget));
    } catch (UnsupportedJob objection) {
      return Optional.empty();
    }
  }

  @Override
  public int levels() {
    return control.map(known -> known.limit.levels()).orElse(limit.levels());
  }

  @Override
  public double cost() {
    return limit.cost() + control.map(known -> known.limit.cost()).orElse(0.0);
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    SchemeValue value = limit.value(valuation, level);
    Valuation dated = problem.dated(valuation, level);
    double blurred =
        MonitoringError.blurredShare(valuation, dated)
            * Math.abs(limit.dated(valuation, level).value() - value.value());
    double unresolved = MonitoringError.delayOfDrift(valuation, dated, value.value());
    if (control.isPresent()) {
      Valuation averaged = control.get().averaged(valuation);
      ExtrapolationScheme theirs = control.get().limit;
      SchemeValue miss = control.get().exact(averaged).plus(-1, theirs.value(averaged, level));
      double ratio = lastMove(limit, valuation, level) / lastMove(theirs, averaged, level);
      double unlikeness = Math.abs(ratio - 1) < 1 ? Math.abs(ratio - 1) : 1;
      value = value.plus(1, miss);
      unresolved += Math.abs(miss.value()) * (LEAST_DOUBT + unlikeness);
      // The control blurs a near level in the same way only if its first steps are the same.
      blurred *= valuation.has(JobFeature.CHANGING_LAW) ? 1 : unlikeness;
    }
    return value.plus(1, new SchemeValue(0, 0, unresolved + blurred, true));
  }

  private static double lastMove(ExtrapolationScheme scheme, Valuation valuation, int level) {
    int rung = Math.max(1, level);
    return scheme.dated(valuation, rung).value() - scheme.dated(valuation, rung - 1).value();
  }

  @Override
  public PriceBounds bounds() {
    return problem.bounds();
  }

  /** A scheme's finest level takes half of its time, and a dozen dated prices share the budget. */
  private record WithoutDearestLevel(Scheme whole) implements Scheme {
    @Override
    public int levels() {
      return whole.levels() > Convergence.SPAN ? whole.levels() - 1 : whole.levels();
    }

    @Override
    public double cost() {
      return whole.cost();
    }

    @Override
    public SchemeValue value(Valuation valuation, int level) {
      return whole.value(valuation, level);
    }

    @Override
    public PriceBounds bounds() {
      return whole.bounds();
    }
  }

  /** The contract in the averaged market, by extrapolation and by the factors. */
  private static final class Control {
    private final ExtrapolationScheme limit;
    private final Scheme factors;
    private final Valuation base;
    private final ErrorBudget budget;
    private @Nullable Refinement refined;

    /** All levels get one object for a valuation, by which they share their work. */
    private final Map<Valuation, Valuation> averaged = new HashMap<>();

    private final Map<Valuation, SchemeValue> exact = new HashMap<>();

    Control(ExtrapolationScheme limit, Scheme factors, Valuation base, ErrorBudget budget) {
      this.limit = limit;
      this.factors = factors;
      this.base = base;
      this.budget = budget;
    }

    Valuation averaged(Valuation valuation) {
      return averaged.computeIfAbsent(valuation, StationaryMarket::averaged);
    }

    SchemeValue exact(Valuation at) {
      if (refined == null) {
        refined = Refinement.run(factors, base, budget, () -> false);
      }
      int level = refined.level();
      double error = refined.error();
      return exact.computeIfAbsent(
          at, unused -> new SchemeValue(factors.value(at, level).value(), error, 0, false, error));
    }
  }
}
