package dev.saltus.benchmarks;

import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.assembly.Saltus;
import dev.saltus.models.BilateralGamma;
import dev.saltus.models.BlackScholes;
import dev.saltus.models.Cgmy;
import dev.saltus.models.GeneralizedHyperbolic;
import dev.saltus.models.Kou;
import dev.saltus.models.Meixner;
import dev.saltus.models.Merton;
import dev.saltus.models.Nig;
import dev.saltus.models.Stable;
import dev.saltus.models.VarianceGamma;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What a quantile table costs to build and to draw from, by model and by inverter. */
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class TablesBenchmark {
  private static final int BLOCK = 1024;

  /** Enough uniforms that the processor cannot learn their branches. */
  private static final int BLOCKS = 32;

  private static final double DAY = 1.0 / 250;

  private static final Map<String, LevyModel> MODELS =
      Map.of(
          "black-scholes", new BlackScholes(0.2),
          "merton", new Merton(0.15, 1, -0.1, 0.1),
          "kou", new Kou(0.15, 3, 0.3, 25, 10),
          "variance-gamma", new VarianceGamma(0.12136, 0.3, -0.1436),
          "nig", new Nig(15, -5, 0.5),
          "generalized-hyperbolic", new GeneralizedHyperbolic(1.5, 15, -5, 0.3),
          "meixner", new Meixner(0.3, -0.8, 1),
          "cgmy", new Cgmy(0.5, 2, 3.5, 0.5),
          "bilateral-gamma", new BilateralGamma(10, 40, 8, 25),
          "stable", new Stable(1.6, -1, 0.1));

  /** Builds tables that no cache holds, by moving the step to the next double each time. */
  private static final class Builder {
    private final IncrementSampler sampler;
    private double time;

    Builder(Spec spec, double time) {
      this.sampler = Saltus.create().catalog().create(IncrementSampler.class, spec).instance();
      this.time = time;
    }

    QuantileTable build(LevyModel model, double accuracy) {
      time = Math.nextUp(time);
      return sampler.prepare(StepRequest.of(model, time, accuracy)).table().orElseThrow();
    }
  }

  /** A daily step of each built-in model. */
  @State(Scope.Thread)
  public static class Daily {
    @Param({
      "black-scholes",
      "merton",
      "kou",
      "variance-gamma",
      "nig",
      "generalized-hyperbolic",
      "meixner",
      "cgmy",
      "bilateral-gamma",
      "stable"
    })
    public String model = "cgmy";

    private final Builder builder = new Builder(Spec.of("inversion"), DAY);
    private final double[][] uniforms = new double[BLOCKS][];
    private final double[] x = new double[BLOCK];
    private final double[] growth = new double[BLOCK];
    private final double[] draws = new double[BLOCK];
    private QuantileTable table = build();

    /** Builds the table that is drawn from. */
    @Setup
    public void prepare() {
      SplittableRandom random = new SplittableRandom(1);
      Arrays.setAll(uniforms, block -> random.doubles(BLOCK).toArray());
      table = build();
      table.quantiles(uniforms[0], draws, growth, BLOCK);
    }

    private QuantileTable build() {
      return builder.build(Objects.requireNonNull(MODELS.get(model)), 1e-9);
    }
  }

  /** A weekly step, by a named inverter. */
  @State(Scope.Thread)
  public static class Weekly {
    @Param({"sinh", "filon", "hilbert", "fractional-fft"})
    public String inverter = "sinh";

    private Builder builder = builder();

    /** Selects the inverter. */
    @Setup
    public void prepare() {
      builder = builder();
    }

    private Builder builder() {
      return new Builder(Spec.of("inversion").with("inverter", Spec.of(inverter)), 1.0 / 52);
    }
  }

  /** Set I of Ballotta and Kyriakou at 1e-10. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public QuantileTable setOneTable(Weekly weekly) {
    return weekly.builder.build(new Cgmy(0.5, 2, 3.5, 0.5), 1e-10);
  }

  /** The model of Chen, Feng and Lin at 1e-9. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public QuantileTable nearGaussianTable(Weekly weekly) {
    return weekly.builder.build(new Cgmy(4, 50, 60, 0.7), 1e-9);
  }

  /** To set against 50,000 paths of 250 steps: 12.5 million times {@link #draw}. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public QuantileTable dailyTable(Daily daily) {
    return daily.build();
  }

  /** One increment and its exponential: all of a path step that depends on the model. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  @OperationsPerInvocation(BLOCK * BLOCKS)
  public double[] draw(Daily daily) {
    for (double[] block : daily.uniforms) {
      daily.table.quantiles(block, daily.x, daily.growth, BLOCK);
    }
    return daily.growth;
  }

  /** One value of the table's cdf, as survival sampling needs on each step. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  @OperationsPerInvocation(BLOCK)
  public double cdf(Daily daily) {
    double sum = 0;
    for (double x : daily.draws) {
      sum += daily.table.cdf(x);
    }
    return sum;
  }
}
