package dev.saltus.variancereduction.survival;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.control.Smoothing;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.payoff.Trigger;
import dev.saltus.api.pricing.Dynamics;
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
  private final SimulationRequest request;
  private final Dynamics dynamics;
  private final Trigger trigger;
  private final int factor;

  private TriggerSurvival(SimulationRequest request, Trigger trigger, int factor) {
    this.request = request;
    this.dynamics = request.dynamics();
    this.trigger = trigger;
    this.factor = factor;
  }

  /**
   * Steers the factor that moves the assets most, and most evenly: the payoff keeps its jump in an
   * asset that the factor leaves alone.
   */
  static Optional<Smoothing.Smoothed> prepare(SimulationRequest request) {
    Dynamics dynamics = request.dynamics();
    Optional<Trigger> trigger = request.valuation().payoff().trait(Trigger.class);
    int best = -1;
    double most = 0;
    for (int factor = 0; trigger.isPresent() && factor < dynamics.factors().size(); factor++) {
      double width = Moments.of(dynamics.factors().get(factor).logReturn(1)).width();
      double roots = 0;
      for (int asset = 0; asset < dynamics.assets(); asset++) {
        roots += Math.sqrt(Math.abs(dynamics.loading(asset, factor)));
      }
      double move = roots * roots * width;
      // The margin keeps the choice among like factors the same when a Greek moves one.
      if (move > 1.1 * most && request.table(dynamics.dates() - 1, factor).isPresent()) {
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
    SteeredPaths paths = new SteeredPaths(dynamics.assets(), dynamics.dates());
    return (block, out) -> {
      paths.follow(block.paths());
      for (int date = 0; date < dynamics.dates(); date++) {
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
    for (int asset = 0; asset < dynamics.assets(); asset++) {
      double loading = dynamics.loading(asset, factor);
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
    for (int asset = 0; asset < dynamics.assets(); asset++) {
      paths.shift(asset, dynamics.loading(asset, factor), changes);
    }
  }

  @Override
  public double cost() {
    long triggers = trigger.levels().stream().filter(Double::isFinite).count();
    double cells = (double) dynamics.dates() * dynamics.assets();
    double plain =
        dynamics.dates() * dynamics.factors().size() + (dynamics.assets() > 1 ? 0.5 * cells : 0);
    return plain + 0.3 * cells + (double) triggers * (12 + 3 * dynamics.assets());
  }
}
