package dev.saltus.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * A small Monte Carlo engine of its own, for a few dates under a model with a diffusion and
 * exponential tails. It draws by inversion from 32 random shifts of a Kronecker sequence. It
 * belongs to one thread.
 */
public final class ReferenceSimulation implements SimulationRequest {
  /** The paths in a block. */
  static final int BLOCK = 256;

  private static final int REPLICATES = 32;
  private static final int BLOCKS = 4;

  /** Student's t at 31 degrees of freedom passes this once in 200,000 times. */
  private static final double CERTAINTY = 5.5;

  /** The tables' bias, at most, in standard deviations of what is averaged. */
  private static final double BIAS = 1e-4;

  private static final Map<StepLaw, QuantileTable> TABLES = new ConcurrentHashMap<>();

  private final Valuation valuation;
  private final Increments increments;
  private final boolean hasTables;

  private ReferenceSimulation(Valuation valuation, boolean hasTables) {
    this.valuation = valuation;
    this.increments =
        valuation
            .increments()
            .orElseThrow(
                () -> new InvalidInputException("model", "model must have independent increments"));
    this.hasTables = hasTables;
  }

  /** Returns the simulation of a valuation. Tables are built when first used. */
  public static ReferenceSimulation of(Valuation valuation) {
    return new ReferenceSimulation(valuation, true);
  }

  /** Returns a copy that, like a sampler other than inversion, shows no tables and no uniforms. */
  public ReferenceSimulation withoutTables() {
    return new ReferenceSimulation(valuation, false);
  }

  @Override
  public Valuation valuation() {
    return valuation;
  }

  @Override
  public Dynamics dynamics() {
    return valuation.dynamics().orElseThrow();
  }

  @Override
  public double tolerance() {
    return 1e-9 * valuation.scale();
  }

  @Override
  public Optional<QuantileTable> table(int date, int factor) {
    StepLaw law = increments.law(date, factor);
    return hasTables && law.isRandom() ? Optional.of(tableOf(law)) : Optional.empty();
  }

  @Override
  public QuantileTable tabulate(LevyModel model, double time) {
    if (!hasTables) {
      throw new PricingException("this sampler does not draw by inversion");
    }
    return tableOf(new StepLaw(model, time));
  }

  static QuantileTable tableOf(StepLaw law) {
    return TABLES.computeIfAbsent(law, SeriesTable::new);
  }

  /** Returns the contract's price, with errors whose sum it all but never exceeds. */
  Estimate price() {
    return means(1, 0, (block, out) -> out[0] = values(block)).get(0);
  }

  double[] values(SampleBlock block) {
    return ((ArrayPaths) block.paths()).values(valuation.payoff(), valuation.schedule());
  }

  /** Returns the means of several outputs; each half-width all but certainly covers its error. */
  List<Estimate> means(int outputs, int extraDimensions, Controls.Evaluator evaluator) {
    double[][] replicates = new double[outputs][REPLICATES];
    double[] spreads = new double[outputs];
    double[][] out = new double[outputs][];
    Arrays.setAll(out, j -> ArrayPaths.padded(BLOCK));
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      for (int index = 0; index < BLOCKS; index++) {
        evaluator.evaluate(block(replicate, index * BLOCK, BLOCK, extraDimensions), out);
        for (int j = 0; j < outputs; j++) {
          SampleStatistics sample = SampleStatistics.of(out[j], BLOCK);
          replicates[j][replicate] += sample.mean() / BLOCKS;
          spreads[j] = Math.max(spreads[j], sample.deviation());
        }
      }
    }
    List<Estimate> means = new ArrayList<>();
    for (int j = 0; j < outputs; j++) {
      SampleStatistics sample = SampleStatistics.of(replicates[j], REPLICATES);
      assertThat(sample.mean()).as("the mean of output %d", j).isFinite();
      double bias = BIAS * spreads[j] + 1e-12 * Math.abs(sample.mean());
      means.add(
          new Estimate(
              sample.mean(), sample.error(), OptionalDouble.of(bias), CERTAINTY * sample.error()));
    }
    return means;
  }

  /** Returns consecutive paths of one replicate. */
  SampleBlock block(int replicate, int first, int count, int extraDimensions) {
    int factors = increments.factors();
    double[][] uniforms = new double[increments.dates() * factors + extraDimensions][];
    SplittableRandom shifts = new SplittableRandom(replicate);
    int prime = 1;
    for (int d = 0; d < uniforms.length; d++) {
      prime = nextPrime(prime);
      double stride = Math.sqrt(prime);
      double shift = shifts.nextDouble();
      uniforms[d] = ArrayPaths.padded(count);
      for (int i = 0; i < count; i++) {
        double place = shift + (first + i) * stride;
        // Folding makes the integrand periodic, which this sequence rewards.
        uniforms[d][i] = 1e-15 + (1 - 2e-15) * Math.abs(2 * (place - Math.floor(place)) - 1);
      }
    }
    return new ReferenceBlock(count, uniforms, build(count, uniforms, 0));
  }

  /** Returns one path of median steps, but for a jump in every factor on the first real step. */
  SampleBlock jumping(double jump, int extraDimensions) {
    double[][] uniforms = new double[increments.dates() * increments.factors() + extraDimensions][];
    Arrays.setAll(uniforms, d -> new double[] {0.5});
    return new ReferenceBlock(1, uniforms, build(1, uniforms, jump));
  }

  private static int nextPrime(int after) {
    return IntStream.iterate(after + 1, n -> n + 1)
        .filter(n -> IntStream.rangeClosed(2, (int) Math.sqrt(n)).allMatch(k -> n % k != 0))
        .findFirst()
        .orElseThrow();
  }

  ArrayPaths build(int count, double[][] uniforms, double firstJump) {
    int factors = increments.factors();
    double[][][] logs = new double[increments.assets()][increments.dates()][count];
    double jump = firstJump;
    for (int date = 0; date < increments.dates(); date++) {
      for (int asset = 0; asset < logs.length; asset++) {
        for (int i = 0; i < count; i++) {
          logs[asset][date][i] =
              increments.drift(asset, date) + (date == 0 ? 0 : logs[asset][date - 1][i]);
        }
      }
      if (increments.length(date) == 0) {
        continue;
      }
      for (int factor = 0; factor < factors; factor++) {
        StepLaw law = increments.law(date, factor);
        if (!law.isRandom()) {
          continue;
        }
        QuantileTable table = tableOf(law);
        for (int i = 0; i < count; i++) {
          double move = jump + table.quantile(uniforms[date * factors + factor][i]);
          for (int asset = 0; asset < logs.length; asset++) {
            logs[asset][date][i] += increments.loading(asset, factor) * move;
          }
        }
      }
      jump = 0;
    }
    return new ArrayPaths(valuation.market(), count, logs);
  }

  private final class ReferenceBlock implements SampleBlock {
    private final int count;
    private final double[][] uniforms;
    private final ArrayPaths paths;

    ReferenceBlock(int count, double[][] uniforms, ArrayPaths paths) {
      this.count = count;
      this.uniforms = uniforms;
      this.paths = paths;
    }

    @Override
    public int count() {
      return count;
    }

    @Override
    public Paths paths() {
      return paths;
    }

    @Override
    public double[] uniforms(int date, int factor) {
      if (!hasTables) {
        throw new AssertionError("uniforms were read although the steps have no tables");
      }
      return uniforms[date * increments.factors() + factor];
    }

    @Override
    public double[] extraUniforms(int index) {
      return uniforms[increments.dates() * increments.factors() + index];
    }
  }
}
