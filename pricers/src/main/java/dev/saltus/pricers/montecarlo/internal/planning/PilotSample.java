package dev.saltus.pricers.montecarlo.internal.planning;

import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.plugin.Component;
import dev.saltus.pricers.internal.sampling.Integrand;
import dev.saltus.pricers.internal.sampling.SampledColumns;
import dev.saltus.pricers.internal.sampling.Tally;
import dev.saltus.pricers.montecarlo.internal.estimator.AntitheticEvaluator;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import dev.saltus.pricers.montecarlo.internal.estimator.TreatedPayoff;
import dev.saltus.pricers.montecarlo.internal.path.PathBuffer;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A small sample of independent paths of one treatment, on which controls are regressed. Its
 * numbers depend on the seed and its size alone, whichever baskets are tried and in whatever order,
 * so a job that names the baskets which {@code auto} chose gets the same coefficients.
 */
public final class PilotSample {
  private final PreparedJob job;
  private final TreatedPayoff treated;
  private final Simulation simulation;
  private final PathBuffer buffer;
  private final SampledColumns statistics;
  private final double[] values;
  private final double secondMoment;
  private final Map<Component<ControlBasket>, double[][]> columns = new HashMap<>();

  PilotSample(PreparedJob job, TreatedPayoff treated, int size) {
    this.job = job;
    this.treated = treated;
    this.simulation = treated.simulation();
    this.buffer = new PathBuffer(simulation);
    this.statistics = new SampledColumns(job.request().seed(), size);
    TreatedPayoff.Worker evaluator = treated.newWorker();
    double[][] sampled =
        sample(3, 0, "the contract", out -> evaluator.evaluate(buffer, out[0], out[1], out[2]));
    this.values = sampled[0];
    this.secondMoment = tally(sampled[2]).mean();
  }

  private double[][] sample(int outputs, int extras, String name, Consumer<double[][]> function) {
    Integrand.Evaluator evaluator =
        (points, count, key, out) -> {
          buffer.load(points, count, key);
          function.accept(out);
        };
    if (job.settings().antithetic()) {
      evaluator = new AntitheticEvaluator(evaluator, outputs, simulation.batch());
    }
    return statistics.draw(
        evaluator, simulation.batch(), simulation.dimensions(), extras, outputs, name);
  }

  SampledColumns statistics() {
    return statistics;
  }

  TreatedPayoff payoff() {
    return treated;
  }

  public int size() {
    return statistics.size();
  }

  /** Returns the treated payoff on each path. */
  public double[] values() {
    return values;
  }

  /** Returns the mean of the squared payoff. */
  public double secondMoment() {
    return secondMoment;
  }

  /**
   * Returns the size of a payment, where larger ones count for more: E y² / E|y|, or 0 if there is
   * none.
   */
  public double typicalPayment() {
    double effective = effectiveSize();
    return effective == 0 ? 0 : Math.sqrt(secondMoment * size() / effective);
  }

  /** Returns on how many paths the mean rests: (Σ|y|)² / Σy². */
  double effectiveSize() {
    double sum = 0;
    double squares = 0;
    for (double value : values) {
      sum += Math.abs(value);
      squares += value * value;
    }
    return squares == 0 ? 0 : sum * sum / squares;
  }

  Controls controls(Component<ControlBasket> basket) {
    return job.controls(simulation, basket).orElseThrow();
  }

  /** Returns the numbers of all of a basket's controls. */
  static List<Integer> all(Controls controls) {
    return IntStream.range(0, controls.names().size()).boxed().toList();
  }

  /** Returns each of a basket's controls on each path. */
  double[][] columns(Component<ControlBasket> basket) {
    return columns.computeIfAbsent(basket, this::sample);
  }

  private double[][] sample(Component<ControlBasket> basket) {
    Controls controls = controls(basket);
    List<Integer> all = all(controls);
    Controls.Evaluator evaluator = controls.evaluator(all);
    return sample(
        all.size(),
        controls.extraDimensions(all),
        "the control basket " + basket.name(),
        out -> {
          evaluator.evaluate(buffer, out);
          for (int j = 0; treated.isWeighted() && j < out.length; j++) {
            buffer.weigh(out[j]);
          }
        });
  }

  /** Returns the tally of one of this pilot's columns. */
  public Tally tally(double[] column) {
    return statistics.tally(column);
  }
}
