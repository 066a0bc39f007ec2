package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.control.GaussianSteps;
import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.path.PathDraws;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.Draws;
import dev.saltus.numerics.table.FastNormal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thread's paths for a batch of points, built when first asked for. */
public final class PathBuffer implements SampleBlock, Paths, PathDraws {
  private final int capacity;
  private final double[][][] logReturns;
  private final double[][][] prices;
  private final double[] zeros;
  private final double[] pathWeights;
  private final double[][] movedPoints;
  private final List<double[]> scratch = new ArrayList<>();
  private final StepDraws draws;
  private Simulation simulation;
  private double[][] points = new double[0][];
  private double[][] uniforms = points;
  private double[] pointWeights;
  private long key;
  private @Nullable PathBuffer leader;
  private final @Nullable ClockRows clockRows;
  private int count;
  private boolean built;

  /** Creates the buffer for a simulation, or for any of the same dimensions. */
  public PathBuffer(Simulation simulation) {
    this.simulation = simulation;
    this.capacity = simulation.batch();
    int assets = simulation.valuation().market().assets().size();
    int dates = simulation.valuation().schedule().size();
    this.logReturns = new double[assets][dates][capacity];
    this.prices = new double[assets][dates][capacity];
    this.zeros = new double[capacity];
    this.pathWeights = new double[capacity];
    this.pointWeights = new double[capacity];
    this.movedPoints =
        new double[simulation.proposal() == null ? 0 : simulation.dimensions()][capacity];
    this.draws = new StepDraws(capacity);
    this.clockRows =
        simulation.generator() instanceof ClockedGenerator
            ? new ClockRows(simulation.valuation().clockedSteps().orElseThrow(), capacity)
            : null;
  }

  /** Turns to a new batch of points, and leaves them as they are. */
  public void load(double[][] newPoints, int size, long batchKey) {
    points = newPoints;
    uniforms = newPoints;
    count = size;
    key = batchKey;
    ImportanceSampler.Proposal proposal = simulation.proposal();
    if (proposal != null) {
      for (int d = 0; d < movedPoints.length; d++) {
        System.arraycopy(points[d], 0, movedPoints[d], 0, count);
      }
      Arrays.fill(pointWeights, Double.NaN);
      proposal.move(movedPoints, count, pointWeights);
      checkWeights("the importance sampler", pointWeights);
      uniforms = movedPoints;
    }
    restart(null);
  }

  /**
   * Turns to another simulation on the points of a loaded buffer, as that moved and weighted them.
   *
   * @param inProportion whether the paths differ from that buffer's by the spots alone
   */
  public void follow(PathBuffer base, Simulation next, boolean inProportion) {
    simulation = next;
    points = base.points;
    uniforms = base.uniforms;
    pointWeights = base.pointWeights;
    count = base.count;
    key = base.key;
    restart(inProportion ? base : null);
  }

  private void restart(@Nullable PathBuffer newLeader) {
    leader = newLeader;
    built = false;
    draws.load(uniforms, count, key);
  }

  /** Multiplies values by the likelihood ratios. The simulation must be a weighted one. */
  public void weigh(double[] values) {
    if (simulation.proposal() != null) {
      BlockArithmetic.multiply(values, pointWeights, 1, values, count);
    }
    if (simulation.generator().isWeighted()) {
      paths();
      BlockArithmetic.multiply(
          values, (leader == null ? this : leader).pathWeights, 1, values, count);
    }
  }

  @Override
  public Paths paths() {
    if (!built) {
      if (leader == null) {
        generate();
      } else {
        rescale(leader.paths());
      }
      built = true;
    }
    return this;
  }

  private void generate() {
    PathGenerator generator = simulation.generator();
    Arrays.fill(pathWeights, Double.NaN);
    generator.generate(this);
    if (generator.isWeighted()) {
      checkWeights("the path generator", pathWeights);
    }
  }

  private void checkWeights(String author, double[] weights) {
    for (int i = 0; i < count; i++) {
      if (!(weights[i] >= 0)) {
        throw new PricingException(
            author
                + " must write a weight of at least 0 for every path, got "
                + Checks.text(weights[i]));
      }
    }
  }

  private void rescale(Paths base) {
    for (int asset = 0; asset < prices.length; asset++) {
      double ratio = spot(asset) / base.spot(asset);
      for (int date = 0; spot(asset) != base.spot(asset) && date < dates(); date++) {
        BlockArithmetic.scale(base.prices(asset, date), ratio, prices[asset][date], count);
      }
    }
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double[] uniforms(int coordinate) {
    return uniforms[coordinate];
  }

  @Override
  public double[] uniforms(int date, int factor) {
    return uniforms[((IndependentStepGenerator) simulation.generator()).coordinate(date, factor)];
  }

  @Override
  public double[] extraUniforms(int index) {
    return points[simulation.dimensions() + index];
  }

  @Override
  public void normals(int coordinate, double[] out) {
    FastNormal.quantiles(uniforms[coordinate], out, count);
  }

  @Override
  public Draws step(int firstCoordinate) {
    draws.startAt(firstCoordinate);
    return draws;
  }

  @Override
  public void write(int asset, int date, double[] logOverForward) {
    Valuation valuation = simulation.valuation();
    double growth = valuation.market().logGrowth(asset, valuation.schedule().time(date));
    BlockArithmetic.addShifted(logOverForward, zeros, growth, logReturns[asset][date], count);
    BlockArithmetic.exponentiate(logReturns[asset][date], spot(asset), prices[asset][date], count);
  }

  @Override
  public double[] weights() {
    return pathWeights;
  }

  @Override
  public int assets() {
    return prices.length;
  }

  @Override
  public int dates() {
    return prices[0].length;
  }

  @Override
  public double spot(int asset) {
    return simulation.valuation().market().spot(asset);
  }

  @Override
  public double[] prices(int asset, int date) {
    return leader != null && leader.spot(asset) == spot(asset)
        ? leader.prices[asset][date]
        : prices[asset][date];
  }

  @Override
  public double[] logReturns(int asset, int date) {
    return (leader == null ? this : leader).logReturns[asset][date];
  }

  @Override
  public double[] scratch(int slot) {
    while (scratch.size() <= slot) {
      scratch.add(new double[capacity]);
    }
    return scratch.get(slot);
  }

  /** Returns what the paths keep of their clocks, which they must have. */
  ClockRows clockRows() {
    return Objects.requireNonNull((leader == null ? this : leader).clockRows);
  }

  @Override
  public int clocks() {
    return clockRows == null ? 0 : clockRows.clocks();
  }

  @Override
  public double[] rates(int clock, int date) {
    return clockRows().rates(clock, date);
  }

  @Override
  public Optional<GaussianSteps> gaussianSteps() {
    if (!simulation.hasGaussianSteps()) {
      return Optional.empty();
    }
    paths();
    return Optional.of(clockRows());
  }

  @Override
  public double[] triggerChances(int date) {
    return zeros;
  }
}
