package dev.saltus.pricers.montecarlo;

import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Spec;
import dev.saltus.pricers.internal.sampling.Integrand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A design as functions of the uniforms: the price, the bare payoff and its square, each
 * difference, and then each control, so that its mean can be checked.
 */
final class PathIntegrand implements Integrand {
  static final int PLAIN = 1;
  static final int SQUARES = 2;

  private static final int FIRST_DIFFERENCE = 3;

  private final Settings settings;
  private final Design design;
  private final Differences differences;
  private final List<Estimator> estimators;
  private final List<Row> rows;
  private final Simulation simulation;
  private final Mixer mixer;
  private final double cost;
  private final long seed;
  private @Nullable TailProbe probe;

  /** One difference: weights on the scenarios, of a share of the response less the controls. */
  static final class Row {
    private final double[] weights;
    private final double share;
    private final double[] coefficients;

    Row(double[] weights, double share, double[] coefficients) {
      this.weights = weights;
      this.share = share;
      this.coefficients = coefficients;
    }
  }

  PathIntegrand(Workspace workspace, Design design, Differences differences) {
    this(workspace, design, differences, rows(design, differences));
  }

  PathIntegrand(Workspace workspace, Design design, Differences differences, List<Row> rows) {
    this.settings = workspace.settings();
    this.seed = workspace.request().seed();
    this.design = design;
    this.differences = differences;
    this.estimators =
        differences.scenarios().valuations().stream()
            .map(valuation -> new Estimator(workspace, design, valuation))
            .toList();
    this.rows = rows;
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

  private static List<Row> rows(Design design, Differences differences) {
    double[][] weights = differences.scenarios().weights();
    return IntStream.range(0, weights.length)
        .mapToObj(g -> new Row(weights[g], 1, unboxed(design.greekCoefficients().get(g))))
        .toList();
  }

  private static double[] unboxed(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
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
    return FIRST_DIFFERENCE + rows.size() + index;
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
  public double noise() {
    return design.noise();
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
    Evaluator paired = unmixed();
    ObjIntConsumer<double[][]> mixing = mixer.newWorker();
    return (uniforms, count, key, out) -> {
      mixing.accept(uniforms, count);
      paired.evaluate(uniforms, count, key, out);
    };
  }

  private Evaluator unmixed() {
    Evaluator single = new Scenario();
    return settings.antithetic() ? new Antithetic(single, outputs(), batch()) : single;
  }

  @Override
  public double tailSize(int output, double centre, double chance) {
    if (probe == null && simulation.dimensions() > 0) {
      probe = new TailProbe(this, unmixed(), simulation.dimensions(), seed);
    }
    return probe == null ? 0 : probe.size(output, centre, chance);
  }

  /** Values every scenario on the same points. The moved ones take turns in a second buffer. */
  private final class Scenario implements Evaluator {
    private final PathBuffer base = new PathBuffer(simulation);
    private final PathBuffer moved = estimators.size() > 1 ? new PathBuffer(simulation) : base;
    private final List<Estimator.Worker> evaluators = new ArrayList<>();
    private final boolean[] follows = new boolean[estimators.size()];
    private final double[] coefficients = unboxed(design.coefficients());
    private final double[] plain = new double[batch()];
    private final double[] squares = new double[batch()];

    Scenario() {
      for (int s = 0; s < follows.length; s++) {
        evaluators.add(estimators.get(s).new Worker());
        follows[s] = estimators.get(s).response().simulation().followsInProportion(simulation);
      }
    }

    @Override
    public void evaluate(double[][] uniforms, int count, long key, double[][] out) {
      base.load(simulation, uniforms, count, key, null);
      Estimator.Worker own = evaluators.get(0);
      own.evaluate(base, out[PLAIN], out[SQUARES]);
      Arrays.fill(out[0], 0);
      own.addTo(out[0], count, 1, 1, coefficients);
      for (int j = 0; j < coefficients.length; j++) {
        System.arraycopy(own.control(j), 0, out[controlOutput(j)], 0, count);
      }
      for (int r = 0; r < rows.size(); r++) {
        Arrays.fill(out[differenceOutput(r)], 0);
      }
      for (int s = 0; s < follows.length; s++) {
        if (s > 0) {
          Simulation next = estimators.get(s).response().simulation();
          moved.load(next, uniforms, count, key, follows[s] ? base : null);
          evaluators.get(s).evaluate(moved, plain, squares);
        }
        for (int r = 0; r < rows.size(); r++) {
          Row row = rows.get(r);
          evaluators
              .get(s)
              .addTo(out[differenceOutput(r)], count, row.weights[s], row.share, row.coefficients);
        }
      }
    }
  }
}
