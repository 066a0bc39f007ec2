package dev.saltus.variancereduction.survival;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.payoff.Trigger;
import dev.saltus.api.pricing.Increments;
import dev.saltus.numerics.law.Moments;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * A payoff with a {@link Trigger}, on paths that never trigger. Given all else, the steps of one
 * factor that would trigger form an interval; the step is drawn from the rest of its law, and the
 * payoff gets the interval's chance. The steered paths are the plain ones with those steps changed.
 */
final class TriggerSurvival implements Smoothing.Smoothed {
  /** A later factor must win clearly, so the choice holds when a Greek moves one of two alike. */
  private static final double OTHER_FACTOR_MARGIN = 1.1;

  private final SimulationRequest request;
  private final Increments increments;
  private final Trigger trigger;
  private final int factor;

  private TriggerSurvival(SimulationRequest request, Trigger trigger, int factor) {
    this.request = request;
    this.increments = request.increments();
    this.trigger = trigger;
    this.factor = factor;
  }

  /**
   * Steers the factor that moves the assets most, and most evenly: the payoff keeps its jump in an
   * asset that the factor leaves alone.
   */
  static Optional<Smoothing.Smoothed> prepare(SimulationRequest request) {
    Increments increments = request.increments();
    Optional<Trigger> trigger = request.valuation().payoff().trait(Trigger.class);
    int last = increments.dates() - 1;
    int best = -1;
    double most = 0;
    for (int factor = 0; trigger.isPresent() && factor < increments.factors(); factor++) {
      double width = Moments.of(increments.lawOver(0, last, factor)).width();
      double roots = 0;
      for (int asset = 0; asset < increments.assets(); asset++) {
        roots += Math.sqrt(Math.abs(increments.loading(asset, factor)));
      }
      double move = roots * roots * width;

      if (move > OTHER_FACTOR_MARGIN * most && request.table(last, factor).isPresent()) {
        best = factor;
        most = move;
      }
    }
    return best < 0
        ? Optional.empty()
        : Optional.of(new TriggerSurvival(request, trigger.orElseThrow(), best));
  }

  @Override
  public BiConsumer<SampleBlock, double[]> evaluator() {
    SteeredPaths paths = new SteeredPaths(increments.assets(), increments.dates());
    return (block, out) -> {
      paths.follow(block.paths());
      for (int date = 0; date < increments.dates(); date++) {
        Optional<QuantileTable> table =
            Double.isFinite(trigger.levels().get(date))
                ? request.table(date, factor)
                : Optional.empty();
        if (table.isPresent()) {
          steer(paths, date, table.get(), block.uniforms(date, factor));
        }
        paths.settle(date);
      }
      request.valuation().value(paths, out);
    };
  }

  private void steer(SteeredPaths paths, int date, QuantileTable table, double[] uniforms) {
    int count = paths.count();
    double[] lowest = paths.scratch(0);
    double[] highest = paths.scratch(1);
    double[] changes = paths.scratch(2);
    Arrays.fill(lowest, 0, count, Double.NEGATIVE_INFINITY);
    Arrays.fill(highest, 0, count, Double.POSITIVE_INFINITY);
    for (int asset = 0; asset < increments.assets(); asset++) {
      double loading = increments.loading(asset, factor);
      double needed =
          Math.log(
              trigger.levels().get(date) * trigger.references().get(asset) / paths.spot(asset));
      for (int i = 0; i < count; i++) {
        double gap = needed - paths.logReturnSoFar(asset, date, i);
        if (loading > 0) {
          lowest[i] = Math.max(lowest[i], gap / loading);
        } else if (loading < 0) {
          highest[i] = Math.min(highest[i], gap / loading);
        } else if (gap > 0) {
          lowest[i] = Double.POSITIVE_INFINITY;
        }
      }
    }
    double[] chances = paths.triggerChances(date);
    for (int i = 0; i < count; i++) {
      double step = table.quantile(uniforms[i]);
      double from = table.cdf(step + lowest[i]);
      chances[i] = Math.max(table.cdf(step + highest[i]) - from, 0);
      double u = uniforms[i] * (1 - chances[i]);
      changes[i] = chances[i] == 1 ? 0 : table.quantile(u < from ? u : u + chances[i]) - step;
    }
    for (int asset = 0; asset < increments.assets(); asset++) {
      paths.shift(asset, increments.loading(asset, factor), changes);
    }
  }

  @Override
  public double cost() {
    long triggers = trigger.levels().stream().filter(Double::isFinite).count();
    double cells = (double) increments.dates() * increments.assets();
    double plain =
        increments.dates() * increments.factors() + (increments.assets() > 1 ? 0.5 * cells : 0);
    return plain + 0.3 * cells + (double) triggers * (12 + 3 * increments.assets());
  }
}
