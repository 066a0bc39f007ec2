package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.StepSampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The samplers of one valuation under one tilt, and where each finds its uniforms. Immutable. */
final class Simulation implements SimulationRequest {
  /** Steps times paths of one batch, so that its arrays stay within a few megabytes. */
  private static final int BATCH_CELLS = 1 << 19;

  private final Workspace workspace;
  private final Valuation valuation;
  private final Dynamics dynamics;
  private final Tilt tilt;
  private final @Nullable StepSampler[][] samplers;
  private final List<StepSampler> used = new ArrayList<>();
  private final int[] offsets;
  private final double[][] growths;
  private final boolean compounds;
  private double logNorm;

  Simulation(Workspace workspace, Valuation valuation, Tilt tilt) {
    this.workspace = workspace;
    this.valuation = valuation;
    this.dynamics = valuation.dynamics().orElseThrow();
    this.tilt = tilt;
    int factors = dynamics.factors().size();
    this.samplers = new StepSampler[dynamics.dates()][factors];
    this.offsets = new int[factors + 1];
    for (int factor = 0; factor < factors; factor++) {
      offsets[factor + 1] = offsets[factor] + prepare(factor);
    }
    this.compounds =
        dynamics.assets() == 1
            && factors == 1
            && dynamics.loading(0, 0) == 1
            && IntStream.range(0, dynamics.dates())
                .allMatch(k -> Math.abs(dynamics.drift(0, k)) < 100);
    this.growths = new double[dynamics.assets()][dynamics.dates()];
    for (int asset = 0; asset < growths.length; asset++) {
      for (int date = 0; date < dynamics.dates(); date++) {
        growths[asset][date] = Math.exp(dynamics.drift(asset, date));
      }
    }
  }

  /** Prepares one factor's steps, and returns how many uniforms each takes. */
  private int prepare(int factor) {
    LevyModel model = dynamics.factors().get(factor);
    double lowest = 0;
    double highest = 0;
    for (int asset = 0; asset < dynamics.assets(); asset++) {
      lowest = Math.min(lowest, dynamics.loading(asset, factor));
      highest = Math.max(highest, dynamics.loading(asset, factor));
    }
    int dimensions = 0;
    StepSampler sampler = null;
    for (int date = 0; date < samplers.length; date++) {
      double step = dynamics.step(date);
      double theta = tilt.at(date, factor);
      if (step == 0 || lowest == highest || model.atomRate() == 0) {
        continue;
      }
      if (sampler == null
          || step != dynamics.step(date - 1)
          || theta != tilt.at(date - 1, factor)) {
        Checks.require(
            model.strip().contains(theta), "tilt", theta, "keep each factor inside its strip");
        // A weighted price grows like exp((loading − θ)x), so those are the moments that matter.
        // One at the very end of a strip belongs to a power tail, which no table could carry.
        LevyModel tilted = model.tilted(theta);
        double low = tilted.strip().contains(lowest - theta) ? Math.min(lowest - theta, 0) : 0;
        double high = tilted.strip().contains(highest - theta) ? Math.max(highest - theta, 0) : 0;
        sampler = workspace.sampler(tilted, step, low, high);
        dimensions = Math.max(dimensions, sampler.dimensions());
      }
      samplers[date][factor] = sampler;
      used.add(sampler);
      logNorm += step * model.logMgf(theta);
    }
    return dimensions;
  }

  @Override
  public Valuation valuation() {
    return valuation;
  }

  @Override
  public Dynamics dynamics() {
    return dynamics;
  }

  @Override
  public double tolerance() {
    return workspace.meanTolerance();
  }

  /** Under a tilt there is none: what is built on the uniforms would not follow the weights. */
  @Override
  public Optional<QuantileTable> table(int date, int factor) {
    StepSampler sampler = samplers[date][factor];
    return sampler == null || !tilt.isNone() ? Optional.empty() : sampler.table();
  }

  @Override
  public QuantileTable tabulate(LevyModel model, double time) {
    return workspace
        .sampler(model, time, 0, model.strip().contains(1) ? 1 : 0)
        .table()
        .orElseThrow(() -> new PricingException("the sampler has no tables; inversion does"));
  }

  Tilt tilt() {
    return tilt;
  }

  /** Returns the log of the constant in a tilted path's likelihood ratio. */
  double logNorm() {
    return logNorm;
  }

  /** Returns a step's sampler, or null where the factor does not move. */
  @Nullable StepSampler sampler(int date, int factor) {
    return samplers[date][factor];
  }

  /** Returns the sampler of every draw of a path, with repeats. */
  List<StepSampler> samplers() {
    return used;
  }

  /**
   * Returns whether each price is the one before it times a draw's exponential. That takes one
   * asset on its own law, with drifts whose exponentials stay in range.
   */
  boolean compounds() {
    return compounds;
  }

  /** Returns exp of an asset's drift over a step. */
  double growth(int asset, int date) {
    return growths[asset][date];
  }

  /** Returns the coordinate of a step's first uniform. */
  int coordinate(int date, int factor) {
    return date * offsets[offsets.length - 1] + offsets[factor];
  }

  /** Returns how many uniforms each step of a factor takes. */
  int dimensions(int factor) {
    return offsets[factor + 1] - offsets[factor];
  }

  /** Returns how many uniforms a path takes. */
  int dimensions() {
    return coordinate(dynamics.dates(), 0);
  }

  int batch() {
    int cells = Math.max(dimensions(), dynamics.dates() * dynamics.assets());
    // Longer loops pay while a whole batch fits the second-level cache.
    int most = cells <= 32 ? 512 : cells <= 96 ? 256 : 128;
    return Math.max(16, Math.min(most, Integer.highestOneBit(BATCH_CELLS / Math.max(cells, 1))));
  }

  boolean isWeighted() {
    return !tilt.isNone() || used.stream().anyMatch(StepSampler::isWeighted);
  }

  /** Returns the work for one path; with several factors each price takes an exponential. */
  double cost() {
    double exponentials = compounds ? 0 : dynamics.assets() * dynamics.dates();
    return used.stream().mapToDouble(StepSampler::cost).sum()
        + 0.5 * exponentials
        + (tilt.isNone() ? 0 : 2 + 0.1 * used.size());
  }

  /** Returns whether the paths are those of another simulation but for the spots. */
  boolean followsInProportion(Simulation other) {
    return used.equals(other.used) && Arrays.deepEquals(growths, other.growths);
  }

  /**
   * Returns a bound on the bias of the price from the draws whose sampler is not also {@code
   * except}'s. An error of ε in one draw moves the price by at most about ε times the scale.
   */
  OptionalDouble bias(@Nullable Simulation except) {
    double total = 0;
    for (int date = 0; date < samplers.length; date++) {
      for (int factor = 0; factor < samplers[date].length; factor++) {
        StepSampler sampler = samplers[date][factor];
        if (sampler != null && (except == null || !sampler.equals(except.sampler(date, factor)))) {
          if (sampler.errorBound().isEmpty()) {
            return OptionalDouble.empty();
          }
          total += sampler.errorBound().getAsDouble();
        }
      }
    }
    return OptionalDouble.of(total * valuation.scale());
  }
}
