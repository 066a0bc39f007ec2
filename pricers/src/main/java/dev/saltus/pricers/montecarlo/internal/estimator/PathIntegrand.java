package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.PricingException;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.numerics.payoff.PayoffBreaks;
import dev.saltus.pricers.internal.sampling.Integrand;
import dev.saltus.pricers.internal.sampling.TailProbe;
import dev.saltus.pricers.internal.sampling.TailPush;
import dev.saltus.pricers.montecarlo.internal.path.BlockArithmetic;
import dev.saltus.pricers.montecarlo.internal.path.DateMixer;
import dev.saltus.pricers.montecarlo.internal.path.PathBuffer;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A design as functions of the uniforms: the price, the bare payoff and its square, each
 * difference, each control, and last the weight and the price over its forward if they are in
 * doubt, so that all known means can be checked.
 */
public final class PathIntegrand implements Integrand {
  public static final int PLAIN = 1;
  public static final int SQUARES = 2;

  private static final int FIRST_DIFFERENCE = 3;

  /** The key of a plan that describes its differences. */
  public static final String DIFFERENCES = "differences";

  /** Describes the differences of an integrand that has none, or that never leaves this machine. */
  public static final Spec NO_DIFFERENCES = Spec.of("none");

  /**
   * The share of a price's size that rounding and the tables leave as noise in a difference of
   * prices.
   */
  private static final double DIFFERENCE_NOISE = 1e-13;

  private final MonteCarloSettings settings;
  private final EstimatorDesign design;
  private final Spec differences;
  private final List<ControlVariateEstimator> estimators;
  private final List<Difference> rows;
  private final Simulation simulation;
  private final DateMixer mixer;
  private final double cost;
  private final long seed;
  private final boolean jumpsApartFromControls;
  private final boolean checksWeights;
  private final boolean checksForwards;
  private @Nullable List<TailProbe> probes;

  /**
   * One difference: weights on the scenarios, of a share of the treated payoff less the controls.
   */
  public static final class Difference {
    private final double[] weights;
    private final double share;
    private final double[] coefficients;

    public Difference(double[] weights, double share, double[] coefficients) {
      this.weights = weights;
      this.share = share;
      this.coefficients = coefficients;
    }
  }

  /** Creates the integrand of the price alone. */
  public PathIntegrand(PreparedJob job, EstimatorDesign design) {
    this(job, design, List.of(job.valuation()), List.of(), NO_DIFFERENCES);
  }

  /**
   * Creates the integrand with differences over some scenarios, the job's own valuation first.
   *
   * @param differences describes the rows in the plan, for another machine to rebuild them
   */
  public PathIntegrand(
      PreparedJob job,
      EstimatorDesign design,
      List<Valuation> scenarios,
      List<Difference> rows,
      Spec differences) {
    this.settings = job.settings();
    this.seed = job.request().seed();
    this.design = design;
    this.differences = differences;
    this.estimators =
        scenarios.stream()
            .map(valuation -> new ControlVariateEstimator(job, design, valuation))
            .toList();
    this.rows = rows;
    this.simulation = estimators.get(0).payoff().simulation();
    this.jumpsApartFromControls =
        job.valuation().has(JobFeature.CASH_DIVIDENDS)
            && !design.terms().isEmpty()
            && PayoffBreaks.mayJump(job.valuation());
    this.checksWeights = design.treatment().hasImportance();
    // A smoothing may never build the paths.
    this.checksForwards =
        !design.treatment().isSmoothed()
            && (checksWeights || simulation.independentSteps().isEmpty());
    this.mixer = new DateMixer(simulation, design.construction().instance());
    for (ControlVariateEstimator estimator : estimators) {
      if (estimator.payoff().simulation().dimensions() != simulation.dimensions()) {
        throw new PricingException(
            simulation.valuation().increments().isPresent()
                ? "a Greek's step makes a deterministic factor random, so the paths cannot be shared; use fourier"
                : "the model must take as many uniforms after a Greek's step as before it");
      }
    }
    double work = estimators.stream().mapToDouble(ControlVariateEstimator::cost).sum();
    this.cost = PreparedJob.STEP_SECONDS * (mixer.cost() + pathsPerPoint() * work);
  }

  /** Returns the estimator of each scenario, the job's own first. */
  public List<ControlVariateEstimator> estimators() {
    return estimators;
  }

  public EstimatorDesign design() {
    return design;
  }

  public int differenceOutput(int index) {
    return FIRST_DIFFERENCE + index;
  }

  public int controlOutput(int index) {
    return FIRST_DIFFERENCE + rows.size() + index;
  }

  /** Returns the output that holds the weight, if there is importance sampling. */
  public OptionalInt weightOutput() {
    return checksWeights
        ? OptionalInt.of(controlOutput(estimators.get(0).means().size()))
        : OptionalInt.empty();
  }

  /**
   * Returns the output that holds the last price over its forward, averaged over the assets, if
   * there is one.
   */
  public OptionalInt forwardOutput() {
    return checksForwards ? OptionalInt.of(outputs() - 1) : OptionalInt.empty();
  }

  public double mixingCost() {
    return mixer.cost();
  }

  @Override
  public int dimensions() {
    return simulation.dimensions() + estimators.get(0).extraDimensions();
  }

  @Override
  public int outputs() {
    return controlOutput(estimators.get(0).means().size())
        + (checksWeights ? 1 : 0)
        + (checksForwards ? 1 : 0);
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

  /**
   * With cash dividends the payoff and its controls see slightly different prices, so a few paths
   * fall between a jump of the one and that of the other.
   */
  @Override
  public double spikeSize() {
    return jumpsApartFromControls ? design.unseenSize() : 0;
  }

  @Override
  public double noise(int output) {
    int row = output - FIRST_DIFFERENCE;
    if (row >= 0 && row < rows.size()) {
      return DIFFERENCE_NOISE
          * simulation.valuation().scale()
          * Arrays.stream(rows.get(row).weights).map(Math::abs).sum();
    }
    return output == 0 ? design.noise() : 0;
  }

  @Override
  public int pathsPerPoint() {
    return settings.antithetic() ? 2 : 1;
  }

  @Override
  public Spec plan() {
    return design.toPlan().with(DIFFERENCES, differences);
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
    Evaluator single = new ScenarioEvaluator();
    return settings.antithetic() ? new AntitheticEvaluator(single, outputs(), batch()) : single;
  }

  /**
   * Returns how far from its mean the price's function lies on the outermost single steps of a
   * total chance.
   */
  public double tailSize(double chance) {
    return probes().isEmpty() ? 0 : probes().get(0).size(0, chance);
  }

  /**
   * Returns the probe of single steps, and then that of whole paths if a payment may jump at a far
   * level.
   */
  @Override
  public List<TailProbe> probes() {
    if (probes == null) {
      PathGenerator generator = simulation.generator();
      List<TailPush> pushes = new ArrayList<>();
      if (generator.dimensions() > 0) {
        pushes.add(new TailPush.OneStep(generator.dimensions()));
      }
      if (generator.dimensions() > 1 && PayoffBreaks.mayJump(simulation.drops().valuation())) {
        pushes.add(new TailPush.WholePath(generator));
      }
      probes = pushes.stream().map(push -> new TailProbe(this, unmixed(), push, seed)).toList();
    }
    return probes;
  }

  /** Values every scenario on the same points. The moved ones take turns in a second buffer. */
  private final class ScenarioEvaluator implements Evaluator {
    private final PathBuffer base = new PathBuffer(simulation);
    private final PathBuffer moved = estimators.size() > 1 ? new PathBuffer(simulation) : base;
    private final List<ControlVariateEstimator.Worker> evaluators = new ArrayList<>();
    private final boolean[] follows = new boolean[estimators.size()];
    private final double[] coefficients =
        design.coefficients().stream().mapToDouble(Double::doubleValue).toArray();
    private final double[] plain = new double[batch()];
    private final double[] squares = new double[batch()];

    ScenarioEvaluator() {
      for (int s = 0; s < follows.length; s++) {
        evaluators.add(estimators.get(s).new Worker());
        follows[s] = estimators.get(s).payoff().simulation().followsInProportion(simulation);
      }
    }

    @Override
    public void evaluate(double[][] uniforms, int count, long key, double[][] out) {
      base.load(uniforms, count, key);
      ControlVariateEstimator.Worker own = evaluators.get(0);
      own.evaluate(base, out[PLAIN], out[SQUARES]);
      Arrays.fill(out[0], 0);
      own.addTo(out[0], count, 1, 1, coefficients);
      for (int j = 0; j < coefficients.length; j++) {
        System.arraycopy(own.control(j), 0, out[controlOutput(j)], 0, count);
      }
      if (checksWeights) {
        double[] weights = out[weightOutput().orElseThrow()];
        Arrays.fill(weights, 1);
        base.weigh(weights);
      }
      if (checksForwards) {
        writeForwards(out[out.length - 1], count);
      }
      for (int r = 0; r < rows.size(); r++) {
        Arrays.fill(out[differenceOutput(r)], 0);
      }
      for (int s = 0; s < follows.length; s++) {
        if (s > 0) {
          Simulation next = estimators.get(s).payoff().simulation();
          moved.follow(base, next, follows[s]);
          evaluators.get(s).evaluate(moved, plain, squares);
        }
        for (int r = 0; r < rows.size(); r++) {
          Difference row = rows.get(r);
          evaluators
              .get(s)
              .addTo(out[differenceOutput(r)], count, row.weights[s], row.share, row.coefficients);
        }
      }
    }

    private void writeForwards(double[] ratios, int count) {
      Paths paths = base.paths();
      Valuation valuation = simulation.valuation();
      int last = paths.dates() - 1;
      Arrays.fill(ratios, 0);
      for (int asset = 0; asset < paths.assets(); asset++) {
        double forward = valuation.market().forward(asset, valuation.schedule().time(last));
        BlockArithmetic.addMultiple(
            1 / (forward * paths.assets()), paths.prices(asset, last), ratios, count);
      }
      if (simulation.isWeighted()) {
        base.weigh(ratios);
      }
    }
  }
}
