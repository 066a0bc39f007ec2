package dev.saltus.benchmarks;

import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Saltus;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The CGMY samplers side by side, as in Figures 1 and 2 of Ballotta and Kyriakou: the time of plain
 * Monte Carlo on one thread for a fixed number of paths, tables included. All have the same
 * standard error but {@code poirot-tankov}, whose weights raise it.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 3)
@Fork(1)
public class SamplersBenchmark {
  /** The model, and an engine whose caches are empty. */
  @State(Scope.Thread)
  public static class Setting {
    @Param({"I", "II"})
    public String set = "I";

    @Param("20000")
    public int paths;

    private Saltus saltus = Saltus.create();

    /** Drops the tables of the run before. */
    @Setup(Level.Iteration)
    public void restart() {
      saltus = Saltus.builder().threads(1).build();
    }

    private Result price(String contract, String sampler) {
      String text =
          """
          model: {type: cgmy, G: 2, M: 3.5, %s}
          market: {spot: 100, rate: 0.04}
          contract: {strike: 100, maturity: 1, %s}
          method: {type: monte-carlo, source: random, controls: none, smoothing: none, %s}
          """
              .formatted(
                  set.equals("I") ? "C: 0.5, Y: 0.5" : "C: 0.1, Y: 1.5",
                  contract,
                  "paths: " + paths + ", sampler: " + withPapersThreshold(sampler));
      return saltus.price(saltus.reader().parse(text, "benchmark").get(0).job());
    }

    private String withPapersThreshold(String sampler) {
      String threshold = set.equals("I") ? "1e-4" : "1e-5";
      return sampler.equals("madan-yor")
          ? "{type: madan-yor, threshold: " + threshold + "}"
          : sampler;
    }
  }

  /** The samplers that serve one date. */
  @State(Scope.Thread)
  public static class OneDate {
    @Param({
      "inversion",
      "subordination",
      "poirot-tankov",
      "acceptance-rejection",
      "madan-yor",
      "rosinski"
    })
    public String sampler = "inversion";
  }

  /** The samplers that serve paths. */
  @State(Scope.Thread)
  public static class ManyDates {
    @Param({"inversion", "subordination", "acceptance-rejection", "madan-yor", "rosinski"})
    public String sampler = "inversion";

    @Param({"4", "12", "52"})
    public int dates;
  }

  /** The European put of Figure 1. */
  @Benchmark
  public Result put(Setting setting, OneDate choice) {
    return setting.price("type: european, option: put", choice.sampler);
  }

  /** The Asian call of Figure 2. */
  @Benchmark
  public Result asian(Setting setting, ManyDates choice) {
    return setting.price(
        "type: asian, option: call, includeSpot: true, dates: " + choice.dates, choice.sampler);
  }
}
