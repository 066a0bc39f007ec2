package dev.saltus.variancereduction.average;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.Weights;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.numerics.law.LogReturnSum;
import dev.saltus.numerics.law.Moments;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Estimates (L − K)⁺ − (L − K) 1{Y > γ} on each path by drawing one step again.
 *
 * <p>Hold all of a path but one step of one factor, in which both L and Y rise. The difference is
 * then non-zero only between the step that brings Y to γ and the one that brings L to K. The step
 * is drawn from that short interval and weighted by its probability, so a rare large value becomes
 * a small one on most paths. Immutable.
 */
final class Remainder {
  /** The first scratch slot that is free while the caller holds the levels and the twins. */
  private static final int FIRST_SLOT = 2;

  private final QuantileTable table;
  private final int date;
  private final int factor;
  private final double exposure;

  /** The assets that move with the step, their loadings, and the weights from its date on. */
  private final double[] loadings;

  private final Weights[] parts;
  private final double leastLoading;

  private Remainder(SimulationRequest request, Twin twin, LogReturnSum law, int date, int factor) {
    Dynamics dynamics = request.dynamics();
    Weights weights = twin.average().weights();
    this.table = request.table(date, factor).orElseThrow();
    this.date = date;
    this.factor = factor;
    this.exposure = law.exposure(date, factor);
    int[] assets =
        IntStream.range(0, dynamics.assets())
            .filter(asset -> dynamics.loading(asset, factor) != 0)
            .filter(
                asset ->
                    IntStream.range(date, weights.dates()).anyMatch(k -> weights.on(asset, k) != 0))
            .toArray();
    this.loadings = Arrays.stream(assets).mapToDouble(a -> dynamics.loading(a, factor)).toArray();
    this.parts =
        Arrays.stream(assets).mapToObj(a -> from(weights, a, date)).toArray(Weights[]::new);
    this.leastLoading =
        Math.copySign(Arrays.stream(loadings).map(Math::abs).min().orElseThrow(), loadings[0]);
  }

  /** Returns the estimate on the step that moves Y most, among those in which L is monotone. */
  static Optional<Remainder> of(SimulationRequest request, Twin twin, LogReturnSum law) {
    Dynamics dynamics = request.dynamics();
    int bestDate = -1;
    int bestFactor = -1;
    double most = 0;
    for (int factor = 0; factor < dynamics.factors().size(); factor++) {
      double width = Moments.of(dynamics.factors().get(factor).logReturn(1)).width();
      Set<Double> weightSigns = new HashSet<>();
      Set<Double> loadingSigns = new HashSet<>();
      for (int date = dynamics.dates() - 1; date >= 0; date--) {
        for (int asset = 0; asset < dynamics.assets(); asset++) {
          double weight = twin.average().weights().on(asset, date);
          if (weight != 0 && dynamics.loading(asset, factor) != 0) {
            weightSigns.add(Math.signum(weight));
            loadingSigns.add(Math.signum(dynamics.loading(asset, factor)));
          }
        }
        double move = Math.abs(law.exposure(date, factor)) * width * Math.sqrt(dynamics.step(date));
        // The margin keeps the choice the same when a Greek moves the first date a little.
        if (weightSigns.size() == 1
            && loadingSigns.size() == 1
            && move > (factor == bestFactor ? 0.97 : 1.1) * most
            && request.table(date, factor).isPresent()) {
          bestDate = date;
          bestFactor = factor;
          most = Math.max(most, move);
        }
      }
    }
    return bestDate < 0
        ? Optional.empty()
        : Optional.of(new Remainder(request, twin, law, bestDate, bestFactor));
  }

  private static Weights from(Weights weights, int asset, int date) {
    double[][] dated = new double[weights.assets()][weights.dates()];
    Arrays.setAll(dated[asset], k -> k < date ? 0 : weights.on(asset, k));
    return Weights.of(new double[dated.length], dated);
  }

  double cost() {
    return 18 + 4 * parts.length + 0.05 * parts.length * parts[0].dates();
  }

  /** Writes the estimate for each path, given its L and its Y; the threshold is for that Y. */
  void estimate(
      SampleBlock block,
      double[] levels,
      double[] twins,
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
      moves[i] = (threshold - twins[i]) / exposure;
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
        sums[i] += part[i] * Math.exp(Math.max(-600, Math.min(600, loadings[j] * moves[i])));
      }
    }
  }
}
