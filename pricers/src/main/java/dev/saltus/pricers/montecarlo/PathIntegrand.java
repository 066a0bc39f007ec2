package dev.saltus.pricers.montecarlo;

import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.pricers.internal.sampling.Integrand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * A design as functions of the uniforms: the price, the squared payoff, each difference, and then
 * each control, so that its mean can be checked. Immutable.
 */
final class PathIntegrand implements Integrand {
  static final int SQUARES = 1;

  private static final int FIRST_DIFFERENCE = 2;

  private final Settings settings;
  private final Design design;
  private final Differences differences;
  private final List<Estimator> estimators;
  private final double[][] weights;
  private final Simulation simulation;
  private final Mixer mixer;
  private final double cost;

  PathIntegrand(Workspace workspace, Design design, Differences differences) {
    this.settings = workspace.settings();
    this.design = design;
    this.differences = differences;
    this.estimators =
        differences.scenarios().valuations().stream()
            .map(valuation -> new Estimator(workspace, design, valuation))
            .toList();
    this.weights = differences.scenarios().weights();
    this.simulation = estimators.get(0).response().simulation();
    this.mixer = new Mixer(simulation, design.construction().instance());
    for (Estimator estimator : estimators) {
      if (estimator.response().simulation().dimensions() != simulation.dimensions()) {
        throw new PricingException(
            "a Greek's step sets a still factor moving, so the paths cannot be shared; use fourier");
      }
    }
    double work = estimators.stream().mapToDouble(Estimator::cost).sum();
    this.cost = Workspace.STEP_SECONDS * (mixer.cost() + pathsPerPoint() * work);
  }

  /** Subtracts coefficient × (control − mean) from the values. */
  static void subtract(
      double coefficient, double[] control, double mean, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] -= coefficient * (control[i] - mean);
    }
  }

  /** Returns the estimator of each scenario, the job's own first. */
  List<Estimator> estimators() {
    return estimators;
  }

  Design design() {
    return design;
  }

  Differences differences() {
    return differences;
  }

  int differenceOutput(int index) {
    return FIRST_DIFFERENCE + index;
  }

  int controlOutput(int index) {
    return FIRST_DIFFERENCE + weights.length + index;
  }

  double mixingCost() {
    return mixer.cost();
  }

  @Override
  public int dimensions() {
    return simulation.dimensions() + estimators.get(0).extraDimensions();
  }

  @Override
  public int outputs() {
    return controlOutput(estimators.get(0).means().size());
  }

  @Override
  public int batch() {
    return simulation.batch();
  }

  @Override
  public double cost() {
    return cost;
  }

  @Override
  public double unseenSize() {
    return design.unseenSize();
  }

  @Override
  public int pathsPerPoint() {
    return settings.antithetic() ? 2 : 1;
  }

  @Override
  public Spec plan() {
    return design.toPlan(settings).with("differences", differences.kind().name());
  }

  static PathIntegrand restore(Workspace workspace, Spec plan) {
    Differences.Kind kind = Differences.Kind.valueOf(plan.get("differences", String.class));
    return new PathIntegrand(
        workspace, Design.fromPlan(plan, workspace.settings()), Differences.of(kind, workspace));
  }

  @Override
  public Evaluator newEvaluator() {
    Evaluator single = new Scenario();
    Evaluator paired = settings.antithetic() ? new Antithetic(single, outputs(), batch()) : single;
    ObjIntConsumer<double[][]> mixing = mixer.newWorker();
    return (uniforms, count, key, out) -> {
      mixing.accept(uniforms, count);
      paired.evaluate(uniforms, count, key, out);
    };
  }

  /** Values every scenario on the same points. The moved ones take turns in a second buffer. */
  private final class Scenario implements Evaluator {
    private final PathBuffer base = new PathBuffer(simulation);
    private final PathBuffer moved = estimators.size() > 1 ? new PathBuffer(simulation) : base;
    private final List<Estimator.Evaluator> evaluators = new ArrayList<>();
    private final boolean[] follows = new boolean[estimators.size()];
    private final double[] values = new double[batch()];
    private final double[] squares = new double[batch()];

    Scenario() {
      for (int s = 0; s < follows.length; s++) {
        evaluators.add(estimators.get(s).new Evaluator());
        follows[s] = estimators.get(s).response().simulation().followsInProportion(simulation);
      }
    }

    @Override
    public void evaluate(double[][] uniforms, int count, long key, double[][] out) {
      base.load(simulation, uniforms, count, key, null);
      evaluators.get(0).evaluate(base, out[0], out[SQUARES]);
      for (int output = controlOutput(0); output < out.length; output++) {
        System.arraycopy(
            evaluators.get(0).control(output - controlOutput(0)), 0, out[output], 0, count);
      }
      for (int row = 0; row < weights.length; row++) {
        Arrays.fill(out[differenceOutput(row)], 0);
      }
      for (int s = 1; s < follows.length; s++) {
        Simulation next = estimators.get(s).response().simulation();
        moved.load(next, uniforms, count, key, follows[s] ? base : null);
        evaluators.get(s).evaluate(moved, values, squares);
        // The weights of a difference sum to 0, so each scenario is measured from the job's own.
        subtract(1, out[0], 0, values, count);
        for (int row = 0; row < weights.length; row++) {
          if (weights[row][s] != 0) {
            subtract(-weights[row][s], values, 0, out[differenceOutput(row)], count);
          }
        }
      }
    }
  }
}
