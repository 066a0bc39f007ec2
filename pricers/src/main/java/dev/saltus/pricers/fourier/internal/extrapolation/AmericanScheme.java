package dev.saltus.pricers.fourier.internal.extrapolation;

import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.payoff.ContinuousExercise;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.fourier.internal.profile.PriceBounds;
import dev.saltus.pricers.fourier.internal.scheme.ErrorBudget;
import dev.saltus.pricers.fourier.internal.scheme.Reduction;
import dev.saltus.pricers.fourier.internal.scheme.RestatedScheme;
import dev.saltus.pricers.fourier.internal.scheme.Scheme;
import dev.saltus.pricers.internal.DeterministicValue;
import dev.saltus.pricers.internal.Dispersion;
import dev.saltus.pricers.internal.SchemeValue;
import dev.saltus.pricers.internal.limit.AmericanOption;
import dev.saltus.pricers.internal.limit.DateLadder;
import dev.saltus.pricers.internal.limit.ErrorExpansion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * An American option as the limit of Bermudans.
 *
 * <p>A Bermudan falls short by a multiple of the step at the time when the boundary is first met.
 * That has an expansion in the step only if several steps pass until then, so it fails within a
 * step's deviation of the boundary. The steps therefore shrink towards today, which makes that
 * layer thin and the error in it small. Today is no date of the Bermudans: they would all pay the
 * same in the layer, and hide the error.
 */
public final class AmericanScheme implements Scheme {
  public static final Reduction<AmericanOption> REDUCTION =
      Reduction.of(ContinuousExercise.class, AmericanOption::new).withCashDividends();

  /** The longest step of the first rung is the maturity over this. */
  private static final int COARSEST = 4;

  /**
   * Each starts with a step four times shorter. They about double the dates, and thin the layer 16
   * times.
   */
  private static final double[] EARLY_NODES = {1.0 / 4, 1.0 / 16, 1.0 / 64, 1.0 / 256, 1.0 / 1024};

  /** The last has 2,304 dates. */
  private static final int RUNGS = 9;

  /** The power 1.5 comes from a diffusion or small jumps, the power 2 from any model. */
  private static final ErrorExpansion EXPANSION = ErrorExpansion.of(1, 1.5, 2);

  /**
   * In deviations of the first step. Under a diffusion a Bermudan's boundary is 0.58 of them from
   * the American's, and its value differs in shape for about one more.
   */
  private static final double LAYER = 2;

  /**
   * The later steps move that boundary too: by the deviation at maturity, times the longest step's
   * share of the maturity, times about 0.4. This is five times as much.
   */
  private static final double LATER_STEPS = 2;

  /**
   * In deviations at maturity: from further away, few paths meet the boundary in the short steps.
   */
  private static final double NEAR = 0.25;

  /** A law has a spike if so much of its transform is left at so many times 1 / deviation. */
  private static final double SPIKE_MASS = 1e-4;

  private static final double SPIKE_FREQUENCY = 30;

  /** Paths that are spread over more steps of the drift than this average the dates out. */
  private static final double FEW_STEPS = 10;

  private final AmericanOption option;
  private final LimitProblem problem;
  private final ExtrapolationScheme limit;
  private final Map<Integer, Boolean> exercisedToday = new HashMap<>();
  private @Nullable Boolean erratic;

  private AmericanScheme(
      AmericanOption option, ErrorBudget budget, DatedPrices.SchemeSource source) {
    Valuation valuation = option.valuation();
    double today = option.form().profile().value(valuation.market().spot(0));
    this.option = option;
    this.problem =
        new LimitProblem(
            DateLadder.onEveryBend(valuation, COARSEST, EARLY_NODES),
            RUNGS,
            false,
            EXPANSION,
            new PriceBounds(today, Double.POSITIVE_INFINITY),
            false);
    this.limit = new ExtrapolationScheme(problem, valuation, budget, source);
  }

  /** Returns this scheme or, where waiting costs nothing, that of a contract with few dates. */
  public static Scheme of(
      AmericanOption option, ErrorBudget budget, DatedPrices.SchemeSource source) {
    return option.costOfWaiting() > 0
        ? new AmericanScheme(option, budget, source)
        : new RestatedScheme(
            source.of(option.onDividendDates(), budget),
            moved -> new AmericanOption(moved, option.form()).onDividendDates());
  }

  @Override
  public int levels() {
    return limit.levels();
  }

  @Override
  public double cost() {
    return limit.cost();
  }

  @Override
  public SchemeValue value(Valuation valuation, int level) {
    if (exercisedToday.computeIfAbsent(level, this::isClearlyExercised)) {
      double paid = option.exerciseValue(valuation.market().spot(0));
      return new SchemeValue(
          paid, DeterministicValue.estimate(valuation, paid).halfWidth(), 0, true);
    }
    SchemeValue found = limit.value(valuation, level);
    return new SchemeValue(
        found.value(), found.floor(), missedPeak(level), isErratic(), found.smoothFloor());
  }

  /** Returns what all rungs so far may miss alike, where paths reach the best moment together. */
  private double missedPeak(int rung) {
    Valuation valuation = option.valuation();
    double maturity = valuation.schedule().maturity();
    double step = problem.ladder().longestStep(valuation, rung);
    double drift = Math.abs(valuation.market().logGrowth(0, maturity)) * step / maturity;
    double deviation = Dispersion.of(valuation);
    boolean together = deviation < FEW_STEPS * drift || hasSpike(deviation);
    return together ? option.peakCurvature() * step * step / 8 : 0;
  }

  /**
   * Returns whether the limits may converge erratically: where the boundary is met soon, or where a
   * spike of the law meets it at one moment. Otherwise they gain a steady factor on each rung.
   */
  private boolean isErratic() {
    if (erratic == null) {
      double deviation = Dispersion.of(option.valuation());
      erratic = exercisedAmong(NEAR * deviation, 0) > 0 || hasSpike(deviation);
    }
    return erratic;
  }

  private boolean hasSpike(double deviation) {
    double maturity = option.valuation().schedule().maturity();
    Complex frequency = Complex.ofCartesian(SPIKE_FREQUENCY / deviation, 0);
    return !(option.valuation().model() instanceof MarginalModel model)
        || model.logReturn(maturity).log(frequency).getReal() > Math.log(SPIKE_MASS);
  }

  /** Returns at how many of the spot and its two neighbours exercise today beats a Bermudan. */
  private long exercisedAmong(double width, int rung) {
    return DoubleStream.of(-width, 0, width)
        .filter(offset -> gain(offset, rung).value() > 0)
        .count();
  }

  @Override
  public PriceBounds bounds() {
    return limit.bounds();
  }

  @Override
  public List<Result.BoundaryPoint> exerciseBoundary(int level) {
    return limit.prices().exerciseBoundary(level);
  }

  /** Gamma jumps at the boundary, and in the layer every rung gives about the mean of its sides. */
  @Override
  public double gammaInDoubt(int level) {
    double width = layer(level);
    long exercised = exercisedAmong(width, level);
    return exercised == 0 || exercised == 3
        ? 0
        : Math.max(gammaAt(-2 * width, width, level), gammaAt(2 * width, width, level));
  }

  private double gammaAt(double offset, double width, int level) {
    double spot = option.valuation().market().spot(0);
    double[] values = new double[3];
    double[] spots = new double[3];
    for (int i = 0; i < 3; i++) {
      spots[i] = spot * Math.exp(offset + (i - 1) * width);
      values[i] = limit.value(at(spots[i]), level).value();
    }
    double above = (values[2] - values[1]) / (spots[2] - spots[1]);
    double below = (values[1] - values[0]) / (spots[1] - spots[0]);
    return 2 * Math.abs(above - below) / (spots[2] - spots[0]);
  }

  /**
   * Returns whether the Bermudan would be exercised today on both sides of the layer. Its value is
   * convex in the spot, so the spot then lies well inside the region of exercise.
   */
  private boolean isClearlyExercised(int rung) {
    return option.exerciseValue(option.valuation().market().spot(0)) > 0
        && DoubleStream.of(0, -1, 1)
            .mapToObj(side -> gain(side == 0 ? 0 : side * layer(rung), rung))
            .allMatch(gain -> gain.value() > gain.floor());
  }

  /** Returns what exercise today gains over the Bermudan on a rung, at an offset in log-price. */
  private SchemeValue gain(double offset, int rung) {
    double spot = option.valuation().market().spot(0) * Math.exp(offset);
    return SchemeValue.of(option.exerciseValue(spot), 0)
        .plus(-1, limit.dated(offset == 0 ? option.valuation() : at(spot), rung));
  }

  /** Returns the width of the layer in log-price. */
  private double layer(int rung) {
    Valuation valuation = option.valuation();
    double step = problem.ladder().dates(valuation, rung, false).time(0);
    double share = problem.ladder().longestStep(valuation, rung) / valuation.schedule().maturity();
    return LAYER * Dispersion.of(valuation.onDates(Schedule.at(step)))
        + LATER_STEPS * share * Dispersion.of(valuation);
  }

  private Valuation at(double spot) {
    Valuation base = option.valuation();
    return Valuation.of(base.model(), base.market().withSpot(0, spot), base.payoff());
  }
}
