package dev.saltus.benchmarks;

import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.models.VarianceGamma;
import dev.saltus.numerics.Smile;
import dev.saltus.pricers.fourier.FourierPricer;
import dev.saltus.pricers.payoff.Asian;
import dev.saltus.pricers.payoff.Barrier;
import dev.saltus.pricers.payoff.European;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Deterministic prices under variance gamma, set-up included and with nothing kept between calls.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class FourierBenchmark {
  private static final double TOLERANCE = 1e-8;

  private final LevyModel model = new VarianceGamma(0.12136, 0.3, -0.1436);
  private final Market market = Market.of(100, 0.1);
  private final double[] strikes = IntStream.range(0, 100).mapToDouble(i -> 70 + 0.6 * i).toArray();

  /** One call at the money, to 1e-8. */
  @Benchmark
  public Result european() {
    return price(FourierPricer.DEFAULT.withTolerance(TOLERANCE), European.call(100, 1));
  }

  /** A hundred strikes from 70 to 130, each to 1e-8. */
  @Benchmark
  public Smile smile() {
    return Smile.of(model.logReturn(1), market.forward(0, 1), strikes, TOLERANCE);
  }

  /** An arithmetic Asian call on 16 dates, to the default tolerance. */
  @Benchmark
  public Result asian() {
    return price(FourierPricer.DEFAULT, Asian.call(100, Schedule.even(1, 16)));
  }

  /** A weekly up-and-out call, to the default tolerance. */
  @Benchmark
  public Result barrier() {
    return price(FourierPricer.DEFAULT, Barrier.call(100, Schedule.even(1, 52)).withUpper(130));
  }

  private Result price(Pricer pricer, Payoff payoff) {
    return pricer.price(PricingRequest.of(Valuation.of(model, market, payoff)));
  }
}
