package dev.saltus.pricers.montecarlo.internal.path;

import static dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic.addMultiple;
import static dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic.addShifted;
import static dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic.exponentiate;
import static dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic.multiply;
import static dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic.replaceBelow;

import dev.saltus.api.Checks;
import dev.saltus.api.control.ImportanceRequest;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.path.PathDraws;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.path.PathRequest;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.StepSampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Paths as sums of independent steps, each drawn by the job's sampler from its law or a tilt of it.
 * Immutable.
 */
public final class IndependentStepGenerator implements PathGenerator {
  /** The size of a drift whose exponential still multiplies prices without overflow. */
  private static final double LARGEST_COMPOUNDED_DRIFT = 100;

  // The work, in table steps, for the exponential of a price, for that of a path's weight, and for
  // one step's term of a weight.
  private static final double PRICE_COST = 0.5;
  private static final double WEIGHT_COST = 2;
  private static final double WEIGHT_STEP_COST = 0.1;

  /** The share of a tilt's paths that keep their own law; no weight exceeds one over it. */
  private static final double UNTILTED_SHARE = 0.125;

  private final Market market;
  private final Increments increments;
  private final double[][] tilts;

  /** The same steps without the tilt, if there is one. */
  private final @Nullable IndependentStepGenerator untilted;

  private final boolean weighted;
  private final @Nullable StepSampler[][] samplers;
  private final List<StepSampler> used = new ArrayList<>();
  private final int taken;
  private final int[] offsets;
  private final double[][] growths;

  /**
   * Whether each price is the one before it times a draw's exponential: one asset on its own law.
   */
  private final boolean compounds;

  /** The log of the constant in a tilted path's likelihood ratio. */
  private double logNorm;

  /** Returns the generator of the model's own law. */
  static IndependentStepGenerator of(PathRequest request) {
    return after(0, request, request.valuation().increments().orElseThrow());
  }

  /** Returns the generator of some steps, which leaves so many coordinates to another. */
  static IndependentStepGenerator after(int taken, PathRequest request, Increments increments) {
    return new IndependentStepGenerator(
        request, increments, taken, new double[increments.dates()][increments.factors()], null);
  }

  /**
   * Returns the generator whose steps have these Esscher parameters, by date and factor, on most
   * paths. The uniform after a path's own says whether it is one of the rest.
   */
  static IndependentStepGenerator tilted(ImportanceRequest request, double[][] tilts) {
    return new IndependentStepGenerator(
        request,
        request.valuation().increments().orElseThrow(),
        0,
        tilts,
        request.generator() instanceof IndependentStepGenerator own ? own : of(request));
  }

  private IndependentStepGenerator(
      PathRequest request,
      Increments increments,
      int taken,
      double[][] tilts,
      @Nullable IndependentStepGenerator untilted) {
    this.market = request.valuation().market();
    this.increments = increments;
    this.taken = taken;
    this.tilts = tilts;
    this.untilted = untilted;
    int factors = increments.factors();
    this.samplers = new StepSampler[increments.dates()][factors];
    this.offsets = new int[factors + 1];
    for (int factor = 0; factor < factors; factor++) {
      offsets[factor + 1] = offsets[factor] + prepare(request, factor);
    }
    this.weighted = untilted != null || used.stream().anyMatch(StepSampler::isWeighted);
    this.compounds =
        increments.isOneFactor()
            && IntStream.range(0, increments.dates())
                .allMatch(k -> Math.abs(increments.drift(0, k)) < LARGEST_COMPOUNDED_DRIFT);
    this.growths = new double[increments.assets()][increments.dates()];
    for (int asset = 0; asset < growths.length; asset++) {
      for (int date = 0; date < increments.dates(); date++) {
        growths[asset][date] = Math.exp(increments.drift(asset, date));
      }
    }
  }

  /** Prepares one factor's steps, and returns how many uniforms each takes. */
  private int prepare(PathRequest request, int factor) {
    double lowest = 0;
    double highest = 0;
    for (int asset = 0; asset < increments.assets(); asset++) {
      lowest = Math.min(lowest, increments.loading(asset, factor));
      highest = Math.max(highest, increments.loading(asset, factor));
    }
    int dimensions = 0;
    StepSampler sampler = null;
    for (int date = 0; date < samplers.length; date++) {
      StepLaw law = increments.law(date, factor);
      double theta = tilts[date][factor];
      if (!law.isRandom() || lowest == highest) {
        continue;
      }
      if (sampler == null
          || !law.equals(increments.law(date - 1, factor))
          || theta != tilts[date - 1][factor]) {
        Checks.require(
            law.strip().contains(theta), "tilt", theta, "keep each factor inside its strip");
        // A weighted price grows like exp((loading − θ)x), so those are the moments that matter.
        // One at the very end of a strip belongs to a power tail, which no table could carry.
        StepLaw drawn = law.tilted(theta);
        double low = drawn.strip().contains(lowest - theta) ? Math.min(lowest - theta, 0) : 0;
        double high = drawn.strip().contains(highest - theta) ? Math.max(highest - theta, 0) : 0;
        sampler = request.sampler(drawn, low, high);
        dimensions = Math.max(dimensions, sampler.dimensions());
      }
      samplers[date][factor] = sampler;
      used.add(sampler);
      logNorm += law.logMgf(theta);
    }
    return dimensions;
  }

  @Override
  public int dimensions() {
    return coordinate(increments.dates(), 0);
  }

  /** Returns the coordinate of a step's first uniform. */
  int coordinate(int date, int factor) {
    return taken + date * offsets[offsets.length - 1] + offsets[factor];
  }

  @Override
  public int[][] stepCoordinates() {
    return IntStream.range(0, increments.factors())
        .filter(factor -> offsets[factor + 1] > offsets[factor])
        .mapToObj(
            factor ->
                IntStream.range(0, increments.dates())
                    .map(date -> coordinate(date, factor))
                    .toArray())
        .toArray(int[][]::new);
  }

  @Override
  public void generate(PathDraws draws) {
    int count = draws.count();
    double[] zeros = draws.scratch(0);
    double[] spots = draws.scratch(1);
    double[] logWeights = draws.scratch(2);
    double[] weights = draws.weights();
    Arrays.fill(zeros, 0);
    Arrays.fill(spots, market.spot(0));
    Arrays.fill(logWeights, logNorm);
    Arrays.fill(weights, 1);
    for (int date = 0; date < samplers.length; date++) {
      StepSampler only = compounds ? samplers[date][0] : null;
      if (only == null) {
        mix(draws, date, zeros, logWeights);
      } else {
        Draws step = draw(draws, only, date, 0, logWeights);
        double[] logs = date == 0 ? zeros : draws.logReturns(0, date - 1);
        addShifted(
            logs, step.increments(), increments.drift(0, date), draws.logReturns(0, date), count);
        double[] prices = date == 0 ? spots : draws.prices(0, date - 1);
        multiply(prices, step.growth(), growths[0][date], draws.prices(0, date), count);
      }
    }
    for (int i = 0; untilted != null && i < count; i++) {
      weights[i] /= UNTILTED_SHARE + (1 - UNTILTED_SHARE) * Math.exp(-logWeights[i]);
    }
  }

  /** Takes one step of all assets from any number of factors. */
  private void mix(PathDraws draws, int date, double[] zeros, double[] logWeights) {
    int count = draws.count();
    for (int asset = 0; asset < growths.length; asset++) {
      double[] before = date == 0 ? zeros : draws.logReturns(asset, date - 1);
      addShifted(
          before, zeros, increments.drift(asset, date), draws.logReturns(asset, date), count);
    }
    for (int factor = 0; factor < samplers[date].length; factor++) {
      StepSampler sampler = samplers[date][factor];
      if (sampler != null) {
        double[] moves = draw(draws, sampler, date, factor, logWeights).increments();
        for (int asset = 0; asset < growths.length; asset++) {
          addMultiple(
              increments.loading(asset, factor), moves, draws.logReturns(asset, date), count);
        }
      }
    }
    for (int asset = 0; asset < growths.length; asset++) {
      exponentiate(
          draws.logReturns(asset, date), market.spot(asset), draws.prices(asset, date), count);
    }
  }

  private Draws draw(
      PathDraws draws, StepSampler sampler, int date, int factor, double[] logWeights) {
    Draws step = draws.step(coordinate(date, factor));
    if (untilted == null) {
      sampler.sample(step);
    } else {
      sampleEither(draws, step, Objects.requireNonNull(untilted.sampler(date, factor)), sampler);
    }
    addMultiple(-tilts[date][factor], step.increments(), logWeights, step.count());
    if (sampler.isWeighted() || untilted != null) {
      multiply(draws.weights(), step.weights(), 1, draws.weights(), step.count());
    }
    return step;
  }

  /** Draws a step from both laws, and keeps for each path that of its own. */
  private void sampleEither(PathDraws draws, Draws step, StepSampler own, StepSampler tilted) {
    Arrays.fill(step.weights(), 1);
    own.sample(step);
    System.arraycopy(step.increments(), 0, draws.scratch(3), 0, step.count());
    System.arraycopy(step.growth(), 0, draws.scratch(4), 0, step.count());
    System.arraycopy(step.weights(), 0, draws.scratch(5), 0, step.count());
    Arrays.fill(step.weights(), 1);
    tilted.sample(step);
    double[] choices = draws.uniforms(dimensions());
    replaceBelow(choices, UNTILTED_SHARE, draws.scratch(3), step.increments(), step.count());
    replaceBelow(choices, UNTILTED_SHARE, draws.scratch(4), step.growth(), step.count());
    replaceBelow(choices, UNTILTED_SHARE, draws.scratch(5), step.weights(), step.count());
  }

  /** Returns a step's sampler, or null where the factor does not move. */
  public @Nullable StepSampler sampler(int date, int factor) {
    return samplers[date][factor];
  }

  /** Returns whether any step is random. */
  boolean isRandom() {
    return !used.isEmpty();
  }

  /** Returns the samplers of all steps, each once. */
  public List<StepSampler> samplers() {
    return used.stream().distinct().toList();
  }

  @Override
  public boolean isWeighted() {
    return weighted;
  }

  @Override
  public double cost() {
    double exponentials = compounds ? 0 : increments.assets() * increments.dates();
    return used.stream().mapToDouble(StepSampler::cost).sum()
        + PRICE_COST * exponentials
        + (untilted == null ? 0 : untilted.cost() + WEIGHT_COST + WEIGHT_STEP_COST * used.size());
  }

  @Override
  public List<String> warnings() {
    return samplers().stream().flatMap(sampler -> sampler.warnings().stream()).toList();
  }

  /** Returns whether the paths are those of another generator but for the spots. */
  boolean followsInProportion(IndependentStepGenerator other) {
    return used.equals(other.used) && Arrays.deepEquals(growths, other.growths);
  }

  /** An error of ε in one draw moves a price by at most about ε times its scale. */
  @Override
  public OptionalDouble errorBound() {
    return errorBoundApartFrom(null);
  }

  /** Returns the bound for the draws whose sampler is not also the other generator's. */
  OptionalDouble errorBoundApartFrom(@Nullable IndependentStepGenerator other) {
    OptionalDouble mixedIn =
        untilted == null
            ? OptionalDouble.of(0)
            : untilted.errorBoundApartFrom(other == null ? null : other.untilted);
    if (mixedIn.isEmpty()) {
      return mixedIn;
    }
    double total = mixedIn.getAsDouble();
    for (int date = 0; date < samplers.length; date++) {
      for (int factor = 0; factor < samplers[date].length; factor++) {
        StepSampler sampler = samplers[date][factor];
        if (sampler != null && (other == null || !sampler.equals(other.sampler(date, factor)))) {
          if (sampler.errorBound().isEmpty()) {
            return OptionalDouble.empty();
          }
          total += sampler.errorBound().getAsDouble();
        }
      }
    }
    return OptionalDouble.of(total);
  }
}
