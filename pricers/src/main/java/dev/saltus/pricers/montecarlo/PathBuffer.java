package dev.saltus.pricers.montecarlo;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.numerics.special.BlockExp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thread's paths for a batch of points, built a date at a time when first asked for. */
final class PathBuffer implements SampleBlock, Paths {
  private final int capacity;
  private final double[][][] logReturns;
  private final double[][][] prices;
  private final double[] zeros;
  private final double[] start;
  private final double[] logWeights;
  private final double[] weights;
  private final List<double[]> scratch = new ArrayList<>();
  private final StepDraws draws;

  private Simulation simulation;
  private double[][] uniforms = new double[0][];
  private @Nullable PathBuffer leader;
  private int count;

  private boolean built;

  PathBuffer(Simulation simulation) {
    this.simulation = simulation;
    this.capacity = simulation.batch();
    Dynamics dynamics = simulation.dynamics();
    this.logReturns = new double[dynamics.assets()][dynamics.dates()][capacity];
    this.prices = new double[dynamics.assets()][dynamics.dates()][capacity];
    this.zeros = new double[capacity];
    this.start = new double[capacity];
    this.logWeights = new double[capacity];
    this.weights = new double[capacity];
    this.draws = new StepDraws(capacity);
  }

  /**
   * Turns to a new batch of points.
   *
   * @param leader a buffer on the same points whose paths differ by the spots alone, if any
   */
  void load(Simulation next, double[][] points, int size, long key, @Nullable PathBuffer leader) {
    this.simulation = next;
    this.uniforms = points;
    this.count = size;
    this.leader = leader;
    this.built = false;
    draws.load(points, size, key);
  }

  /** Multiplies values by the paths' likelihood ratios. The simulation must be a weighted one. */
  void weigh(double[] values) {
    paths();
    double[] ratios = leader == null ? weights : leader.weights;
    for (int i = 0; i < count; i++) {
      values[i] *= ratios[i];
    }
  }

  @Override
  public Paths paths() {
    if (!built) {
      if (leader == null) {
        simulate();
      } else {
        rescale(leader.paths());
      }
      built = true;
    }
    return this;
  }

  private void simulate() {
    Dynamics dynamics = simulation.dynamics();
    boolean tilted = !simulation.tilt().isNone();
    Arrays.fill(weights, 1);
    Arrays.fill(logWeights, simulation.logNorm());

    Arrays.fill(start, spot(0));
    for (int date = 0; date < dates(); date++) {
      StepSampler only = simulation.compounds() ? simulation.sampler(date, 0) : null;
      if (only == null) {
        mix(date);
      } else {
        draw(only, date, 0);
        addShifted(
            before(0, date), draws.increments(), dynamics.drift(0, date), logReturns[0][date]);
        double[] last = date == 0 ? start : prices[0][date - 1];
        multiply(last, draws.growth(), simulation.growth(0, date), prices[0][date]);
      }
    }
    for (int i = 0; tilted && i < count; i++) {
      weights[i] *= Math.exp(logWeights[i]);
    }
  }

  /** Takes one step of all assets from any number of factors. */
  private void mix(int date) {
    Dynamics dynamics = simulation.dynamics();
    for (int asset = 0; asset < prices.length; asset++) {
      addShifted(before(asset, date), zeros, dynamics.drift(asset, date), logReturns[asset][date]);
    }
    for (int factor = 0; factor < dynamics.factors().size(); factor++) {
      StepSampler sampler = simulation.sampler(date, factor);
      if (sampler != null) {
        draw(sampler, date, factor);
        for (int asset = 0; asset < prices.length; asset++) {
          addMultiple(dynamics.loading(asset, factor), logReturns[asset][date]);
        }
      }
    }
    for (int asset = 0; asset < prices.length; asset++) {
      double spot = spot(asset);
      double[] logs = logReturns[asset][date];
      double[] out = prices[asset][date];
      BlockExp.all(logs, out, count);
      for (int i = 0; i < count; i++) {
        out[i] *= spot;
      }
    }
  }

  private void draw(StepSampler sampler, int date, int factor) {
    draws.startAt(simulation.coordinate(date, factor));
    sampler.sample(draws);
    addMultiple(-simulation.tilt().at(date, factor), logWeights);
    if (sampler.isWeighted()) {
      multiply(weights, draws.weights(), 1, weights);
    }
  }

  private void rescale(Paths base) {
    for (int asset = 0; asset < prices.length; asset++) {
      Arrays.fill(start, spot(asset) / base.spot(asset));
      for (int date = 0; spot(asset) != base.spot(asset) && date < dates(); date++) {
        multiply(base.prices(asset, date), start, 1, prices[asset][date]);
      }
    }
  }

  private double[] before(int asset, int date) {
    return date == 0 ? zeros : logReturns[asset][date - 1];
  }

  // Each loop stands in a method of its own, in the plain form that the JIT vectorises.

  private void addShifted(double[] left, double[] right, double shift, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] + right[i] + shift;
    }
  }

  private void multiply(double[] left, double[] right, double factor, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = left[i] * right[i] * factor;
    }
  }

  private void addMultiple(double factor, double[] sums) {
    double[] increments = draws.increments();
    for (int i = 0; factor != 0 && i < count; i++) {
      sums[i] += factor * increments[i];
    }
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double[] uniforms(int date, int factor) {
    return uniforms[simulation.coordinate(date, factor)];
  }

  @Override
  public double[] extraUniforms(int index) {
    return uniforms[simulation.dimensions() + index];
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

  @Override
  public double[] triggerChances(int date) {
    return zeros;
  }
}
