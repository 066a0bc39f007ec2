package dev.saltus.benchmarks;

import dev.saltus.api.market.Asset;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import dev.saltus.assembly.Saltus;
import dev.saltus.models.Cgmy;
import dev.saltus.models.FactorModel;
import dev.saltus.models.Nig;
import dev.saltus.pricers.payoff.Barrier;
import dev.saltus.pricers.payoff.Basket;
import dev.saltus.pricers.payoff.European;
import dev.saltus.pricers.payoff.WorstOf;
import java.util.Collections;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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
 * The time in which sampling frequencies and sampling paths each reach the same standard error, on
 * one thread, with tuning, tables and pilots included.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class FourierSamplingBenchmark {
  private static final Market ONE = Market.of(100, 0.05);
  private static final LevyModel NIG = new Nig(15, -5, 0.5);

  /** A job, with a tolerance that the slower method reaches in seconds. */
  public enum Case {
    CALL_LOOSE,
    CALL_TIGHT,
    BARRIER_2_DATES,
    BARRIER_4_DATES,
    LOWER_BARRIER_4_DATES,
    WORST_OF_2,
    WORST_OF_5,
    WORST_OF_10,
    BASKET_5,
    WORST_OF_5_FAR_OUT
  }

  @Param public Case subject = Case.CALL_LOOSE;

  @Param({"fourier-sampling", "monte-carlo"})
  public String method = "";

  private Saltus saltus = Saltus.create();

  /** A new instance for each price, so that neither method finds a table already built. */
  @Setup(Level.Invocation)
  public void forgetTables() {
    saltus = Saltus.builder().threads(1).build();
  }

  /** Prices the job. */
  @Benchmark
  public Result price() {
    return saltus.price(
        switch (subject) {
          case CALL_LOOSE -> job(new Cgmy(1, 5, 5, 0.5), ONE, European.call(100, 1), 1e-2);
          case CALL_TIGHT -> job(new Cgmy(1, 5, 5, 0.5), ONE, European.call(100, 1), 1e-4);
          case BARRIER_2_DATES -> job(NIG, ONE, corridor(2), 1e-3);
          case BARRIER_4_DATES -> job(NIG, ONE, corridor(4), 1e-3);
          case LOWER_BARRIER_4_DATES ->
              job(NIG, ONE, Barrier.call(100, Schedule.even(1, 4)).withLower(90), 1e-4);
          case WORST_OF_2 -> worstOf(2, 90, 1e-3);
          case WORST_OF_5 -> worstOf(5, 90, 1e-2);
          case WORST_OF_10 -> worstOf(10, 90, 2e-2);
          case BASKET_5 -> job(factors(5), market(5), Basket.put(100, 1, market(5)), 1e-2);
          case WORST_OF_5_FAR_OUT -> worstOf(5, 200, 3e-6);
        });
  }

  private Job job(Model model, Market market, Payoff payoff, double tolerance) {
    return Job.of(model, market, payoff)
        .withMethod(Method.of(Spec.of(method)).withTolerance(tolerance));
  }

  private Job worstOf(int assets, double strike, double tolerance) {
    return job(factors(assets), market(assets), WorstOf.call(strike, 1, market(assets)), tolerance);
  }

  private static Payoff corridor(int dates) {
    return Barrier.put(100, Schedule.even(1, dates)).withLower(80).withUpper(115);
  }

  private static Market market(int assets) {
    return new Market(
        IntStream.range(0, assets).mapToObj(asset -> Asset.of("A" + asset, 100, 0)).toList(),
        ONE.rate());
  }

  /** Each asset has a factor of its own, and the last factor is common. */
  private static Model factors(int assets) {
    double[][] loadings = new double[assets][assets + 1];
    for (int asset = 0; asset < assets; asset++) {
      loadings[asset][asset] = 0.8;
      loadings[asset][assets] = 0.7;
    }
    return FactorModel.of(Collections.nCopies(assets + 1, NIG), loadings);
  }
}
