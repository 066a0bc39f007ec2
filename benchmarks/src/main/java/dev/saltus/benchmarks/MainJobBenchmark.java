package dev.saltus.benchmarks;

import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Method;
import dev.saltus.assembly.Saltus;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The weekly Asian of Chen, Feng and Lin on one thread: the defaults against the paper's scheme.
 * Each call has a new seed and starts with no table.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 1)
public class MainJobBenchmark {
  private static final int PATHS = 1_024_000;
  private static final int STEPS = 26 * PATHS;

  private Saltus saltus = Workloads.fresh();
  private long seed;

  /** Forgets the tables. */
  @Setup(Level.Invocation)
  public void forget() {
    saltus = Workloads.fresh();
  }

  /** The defaults, to a standard error of 4e-5. */
  @Benchmark
  public double tunedToTolerance() {
    return price(Method.monteCarlo().withTolerance(4e-5));
  }

  /** The paper's scheme, on the paths with which it reaches that error. */
  @Benchmark
  public double paperToTolerance() {
    return price(Workloads.PAPER_SCHEME.withPaths(PATHS));
  }

  /** One step of one path on the tuned kernel, the payoff's share included. */
  @Benchmark
  @OperationsPerInvocation(STEPS)
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  public double tunedStep() {
    return price(Workloads.TUNED_KERNEL.withPaths(PATHS));
  }

  /** The same on the paper's kernel. */
  @Benchmark
  @OperationsPerInvocation(STEPS)
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  public double paperStep() {
    return price(Workloads.PAPER_KERNEL.withPaths(PATHS));
  }

  private double price(Method method) {
    Result result = saltus.price(Workloads.WEEKLY_ASIAN.withMethod(method).withSeed(++seed));
    // The paper's table has a bias of about 2e-4 without a control.
    return Workloads.checked(result, Workloads.WEEKLY_PRICE, 10 * result.standardError());
  }
}
