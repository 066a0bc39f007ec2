package dev.saltus.benchmarks;

import dev.saltus.api.model.MarginalModel;
import dev.saltus.api.model.Model;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.Saltus;
import dev.saltus.calibration.ModelFamily;
import dev.saltus.calibration.chain.Calibration;
import dev.saltus.calibration.chain.Carry;
import dev.saltus.calibration.chain.Expiry;
import dev.saltus.calibration.chain.OptionChain;
import dev.saltus.calibration.chain.Quote;
import dev.saltus.calibration.chain.Selection;
import dev.saltus.calibration.chain.Surface;
import dev.saltus.numerics.Smile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * One CGMY fit to 300 quotes of one expiry, from put-call parity to the standard errors. The quotes
 * are a Heston model's, rounded to a tick, so that as with a real index no CGMY model fits exactly.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class CalibrationBenchmark {
  private static final int STRIKES = 300;
  private static final double FORWARD = 3400;
  private static final double TIME = 0.3;
  private static final double TICK = 0.05;

  private final Catalog catalog = Saltus.create().catalog();
  private final ModelFamily cgmy =
      ModelFamily.of(
          catalog.factories(Model.class).stream()
              .filter(factory -> factory.name().equals("cgmy"))
              .findFirst()
              .orElseThrow());
  private final OptionChain chain = chain(catalog);

  /** Selects the quotes and fits them. */
  @Benchmark
  public Calibration cgmyOn300Quotes() {
    return Calibration.of(cgmy, Surface.of(chain, Selection.DEFAULT, Carry.IMPLIED));
  }

  private static OptionChain chain(Catalog catalog) {
    Spec heston =
        new Spec("heston", Map.of("v0", 0.08, "kappa", 2.0, "theta", 0.1, "xi", 1.4, "rho", -0.75));
    MarginalModel model = (MarginalModel) catalog.create(Model.class, heston).instance();
    double[] strikes = IntStream.range(0, STRIKES).mapToDouble(k -> 2400 + 6.5 * k).toArray();
    Smile smile = Smile.of(model.logReturn(TIME), FORWARD, strikes, 1e-6);
    Expiry expiry = new Expiry(TIME, Optional.empty());
    List<Quote> quotes = new ArrayList<>();
    for (int k = 0; k < STRIKES; k++) {
      for (OptionType type : OptionType.values()) {
        double bid = TICK * Math.floor(smile.price(type, k) / TICK);
        quotes.add(new Quote("", expiry, type, strikes[k], bid, bid + TICK));
      }
    }
    return OptionChain.of(quotes);
  }
}
