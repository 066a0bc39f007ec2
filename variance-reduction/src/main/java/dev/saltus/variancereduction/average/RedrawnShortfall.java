package dev.saltus.variancereduction.average;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Increments;
import dev.saltus.numerics.law.LogReturnSum;
import dev.saltus.variancereduction.internal.YearlyMoments;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the shortfall on each path of independent steps by drawing one of them again.
 *
 * <p>Hold all of a path but one step of one factor, in which both L and Y rise. The difference is
 * then non-zero only between the step that brings Y to γ and the one that brings L to K. The step
 * is drawn from that short interval and weighted by its probability, so a rare large value becomes
 * a small one on most paths. Immutable.
 */
final class RedrawnShortfall implements Shortfall, Shortfall.Evaluator {
  /** An earlier step wins a near tie, so the choice holds when theta shortens the first one. */
  private static final double EARLIER_DATE_MARGIN = 0.97;

  /** A later factor must win clearly, so the choice holds when a Greek moves one of two alike. */
  private static final double OTHER_FACTOR_MARGIN = 1.1;

  /** Keeps a price finite after a move to an infinite quantile. */
  private static final double LARGEST_LOG = 600;

  /**
   * The estimate moves prices by multiples, which fails once a fall has rounded one to 0. With a
   * moment of this order such a fall has a chance below exp(−60); under a power tail it is one in a
   * million.
   */
  private static final double MOMENT_AGAINST_UNDERFLOW = -0.1;

  /** The first scratch slot that is free while the caller holds the levels and the proxies. */
  private static final int FIRST_SLOT = 2;

  private final QuantileTable table;
  private final int date;
  private final int factor;
  private final double exposure;

  /** The assets that move with the step, their loadings, and the weights from its date on. */
  private final double[] loadings;

  private final Weights[] parts;
  private final double leastLoading;

  private final @Nullable CrashShortfall crashes;

  private RedrawnShortfall(
      SimulationRequest request, GeometricProxy proxy, LogReturnSum law, int date, int factor) {
    Increments increments = request.increments();
    Weights weights = proxy.average().weights();
    this.table = request.table(date, factor).orElseThrow();
    this.date = date;
    this.factor = factor;
    this.exposure = law.exposure(date, factor);
    int[] assets =
        IntStream.range(0, increments.assets())
            .filter(asset -> increments.loading(asset, factor) != 0)
            .filter(
                asset ->
                    IntStream.range(date, weights.dates()).anyMatch(k -> weights.on(asset, k) != 0))
            .toArray();
    this.loadings = Arrays.stream(assets).mapToDouble(a -> increments.loading(a, factor)).toArray();
    this.parts =
        Arrays.stream(assets).mapToObj(a -> from(weights, a, date)).toArray(Weights[]::new);
    this.leastLoading =
        Math.copySign(Arrays.stream(loadings).map(Math::abs).min().orElseThrow(), loadings[0]);
    this.crashes = CrashShortfall.of(request, proxy, law, date).orElse(null);
  }

  /** Returns the estimate on the step that moves Y most, among those in which L is monotone. */
  static Optional<Shortfall> of(SimulationRequest request, GeometricProxy proxy, LogReturnSum law) {
    Increments increments = request.valuation().increments().orElse(null);
    if (increments == null || !increments.hasMoment(MOMENT_AGAINST_UNDERFLOW)) {
      return Optional.empty();
    }
    int bestDate = -1;
    int bestFactor = -1;
    double most = 0;
    YearlyMoments yearly = new YearlyMoments();
    for (int factor = 0; factor < increments.factors(); factor++) {

      Set<Double> weightSigns = new HashSet<>();
      Set<Double> loadingSigns = new HashSet<>();
      for (int date = increments.dates() - 1; date >= 0; date--) {
        for (int asset = 0; asset < increments.assets(); asset++) {
          double weight = proxy.average().weights().on(asset, date);
          if (weight != 0 && increments.loading(asset, factor) != 0) {
            weightSigns.add(Math.signum(weight));
            loadingSigns.add(Math.signum(increments.loading(asset, factor)));
          }
        }
        StepLaw step = increments.law(date, factor);
        double width = yearly.of(step).width();
        double move = Math.abs(law.exposure(date, factor)) * width * Math.sqrt(step.time());
        if (weightSigns.size() == 1
            && loadingSigns.size() == 1
            && move > (factor == bestFactor ? EARLIER_DATE_MARGIN : OTHER_FACTOR_MARGIN) * most
            && request.table(date, factor).isPresent()) {
          bestDate = date;
          bestFactor = factor;
          most = Math.max(most, move);
        }
      }
    }
    return bestDate < 0
        ? Optional.empty()
        : Optional.of(new RedrawnShortfall(request, proxy, law, bestDate, bestFactor));
  }

  private static Weights from(Weights weights, int asset, int date) {
    double[][] dated = new double[weights.assets()][weights.dates()];
    Arrays.setAll(dated[asset], k -> k < date ? 0 : weights.on(asset, k));
    return Weights.of(new double[dated.length], dated);
  }

  @Override
  public Evaluator evaluator() {
    return this;
  }

  @Override
  public int extraDimensions() {
    return 1;
  }

  @Override
  public double cost() {
    return 18
        + 4 * parts.length
        + 0.05 * parts.length * parts[0].dates()
        + (crashes == null ? 0 : crashes.cost());
  }

  @Override
  public void estimate(
      SampleBlock block,
      double[] levels,
      double[] proxies,
      double strike,
      double threshold,
      double[] out) {
    Paths paths = block.paths();
    int count = paths.count();
    double[] steps = paths.scratch(FIRST_SLOT);
    double[] targets = paths.scratch(FIRST_SLOT + 1);
    double[] moves = paths.scratch(FIRST_SLOT + 2);
    double[] sums = paths.scratch(FIRST_SLOT + 3);
    double[] draws = paths.scratch(FIRST_SLOT + 4);
    double[] extra = block.extraUniforms(0);
    table.quantiles(block.uniforms(date, factor), steps, sums, count);
    // The parts that move must add up to the target for L to be at the strike.
    for (int i = 0; i < count; i++) {
      targets[i] = strike - levels[i];
      moves[i] = (threshold - proxies[i]) / exposure;
    }
    for (int j = 0; j < parts.length; j++) {
      double[] part = part(paths, j);
      Arrays.fill(part, 0, count, 0);
      parts[j].addPrices(paths, part);
      for (int i = 0; i < count; i++) {
        targets[i] += part[i];
      }
    }
    sumAfter(paths, moves, sums);
    for (int i = 0; i < count; i++) {
      // log|sum| rises at least as fast as the least loading, so this reaches the strike or beyond.
      double ratio = targets[i] / sums[i];
      double atThreshold = steps[i] + moves[i];
      double atStrike =
          atThreshold + (ratio > 0 ? Math.log(ratio) : Double.NEGATIVE_INFINITY) / leastLoading;
      double from = table.cdf(atThreshold);
      double chance = table.cdf(atStrike) - from;
      draws[i] = from + extra[i] * chance;
      out[i] = Math.copySign(chance, sums[i] - targets[i]);
    }
    table.quantiles(draws, moves, sums, count);
    for (int i = 0; i < count; i++) {
      moves[i] -= steps[i];
    }
    sumAfter(paths, moves, sums);
    for (int i = 0; i < count; i++) {
      out[i] = out[i] == 0 ? 0 : Math.max(out[i] * (sums[i] - targets[i]), 0);
    }
    if (crashes != null) {
      crashes.refine(block, levels, proxies, strike, threshold, FIRST_SLOT, out);
    }
  }

  private static double[] part(Paths paths, int index) {
    return paths.scratch(FIRST_SLOT + 5 + index);
  }

  /** Writes the sum of the moving parts after the step has grown by {@code moves}. */
  private void sumAfter(Paths paths, double[] moves, double[] sums) {
    Arrays.fill(sums, 0, paths.count(), 0);
    for (int j = 0; j < parts.length; j++) {
      double[] part = part(paths, j);
      for (int i = 0; i < paths.count(); i++) {
        sums[i] +=
            part[i]
                * Math.exp(Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, loadings[j] * moves[i])));
      }
    }
  }
}
